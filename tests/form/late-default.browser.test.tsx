// After a form reset, a native input follows its default until it is next changed.
import { act, render } from '@testing-library/react'
import fc from 'fast-check'
import { Toggle, ToggleGroup, useTimedToggle } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { entries, settle } from '../support/browser'
import { values } from '../support/react'

// One element for every render, so that only the owner renders again for a new default.
const field = <Toggle.Switch name="x" />
const item = <ToggleGroup.Item value="on" children={<Toggle.Switch />} />

const Native = ({ saved }) => <input type="checkbox" name="x" defaultChecked={saved} />
const InToggle = ({ saved, report }) => (
  <Toggle defaultOn={saved} onToggle={report} children={field} />
)
const InTimedToggle = ({ saved }) => (
  <Toggle.Provider value={useTimedToggle(Infinity, { defaultOn: saved })} children={field} />
)
const InGroup = ({ saved }) => (
  <ToggleGroup multiple name="x" defaultValue={saved ? ['on'] : []} children={item} />
)

async function run(Subject, steps) {
  const ui = (saved) => <form children={<Subject saved={saved} />} />
  const { rerender, unmount } = render(ui(false))
  const log = []
  for (const step of steps) {
    await act(async () => {
      if (step === 'click') document.querySelector('[type=checkbox]').click()
      else if (step === 'reset') document.forms[0].reset()
      else rerender(ui(step))
    })
    log.push([document.querySelector('[type=checkbox]').checked, entries()])
  }
  unmount()
  return log
}

test.each([
  ['a toggle', InToggle],
  ['a timed toggle', InTimedToggle],
  ['a group', InGroup],
])('%s follows its default when a checkbox does', async (_, Subject) => {
  const steps = fc.array(fc.constantFrom('click', 'reset', true, false), {
    size: 'max',
    maxLength: 8,
  })
  const property = fc.asyncProperty(steps, async (script) => {
    expect(await run(Subject, script)).toEqual(await run(Native, script))
  })
  await fc.assert(property, { seed: 1, numRuns: 40 })
})

test('a late default is reported as a RESET, with the form data current', async () => {
  const report = vi.fn((_, { type }) => [type, entries()])
  const ui = (saved) => <form children={<InToggle saved={saved} report={report} />} />
  const { rerender } = render(ui(false))
  document.forms[0].reset()
  rerender(ui(true))
  await settle()
  expect(values(report)).toEqual([true])
  expect(report).toHaveReturnedWith(['RESET', ['x=on']])
})
