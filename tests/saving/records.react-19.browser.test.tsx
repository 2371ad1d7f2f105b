// An editor loads a record by setting the default and resetting its form. Each must be reported.
import { act, render } from '@testing-library/react'
import { useEffect, useState } from 'react'
import { expect, test } from 'vitest'
import { runToRest, wait } from '../support/clock.js'
import { click, combine, DEBOUNCE, readScreen, SETTINGS } from './apps'

const valuesOf = (record) => (record % 2 ? ['b'] : [])

function Editor({ control, loaded, reset, count, onChange }) {
  const Control = SETTINGS[control]
  const [record, setRecord] = useState(0)
  useEffect(() => {
    if (reset === 'in an effect' && record > 0) document.forms[0].reset()
  }, [reset, record])

  function load() {
    setRecord(record + 1)
    if (reset === 'at once') document.forms[0].reset()
  }
  useEffect(() => {
    if (loaded !== 'by script' || record === count) return
    const timer = setTimeout(load, 1000)
    return () => clearTimeout(timer)
  })

  const nextProps = {
    'on a click': { type: 'button', onClick: load },
    'after a click': { type: 'button', onClick: () => wait(100).then(load) },
  }[loaded]
  return (
    <form action={() => wait(100).then(load)}>
      <Control saved={valuesOf(record)} onChange={onChange} />
      <button {...nextProps}>Next</button>
    </form>
  )
}

const EDITORS = combine({
  control: Object.keys(SETTINGS),
  loaded: ['on a click', 'after a click', 'by script', 'by "Save and next"'],
  reset: ['at once', 'in an effect', 'by React'],
}).filter(({ loaded, reset }) => reset !== 'by React' || loaded === 'by "Save and next"')

test.each(EDITORS)('$control, loaded $loaded, reset $reset', async (editor) => {
  // With no press, twenty is the limit.
  const count = editor.loaded === 'by script' ? 20 : 31
  const records = Array.from({ length: count }, (_, index) => valuesOf(index + 1))
  const told = []
  render(<Editor {...editor} count={count} onChange={(values) => told.push(values)} />)
  if (editor.loaded !== 'by script') {
    records.forEach((_, index) => setTimeout(() => click('Next'), index * 1000))
  }
  expect(await runToRest()).toBe(true)
  expect(told).toEqual(records)
  expect(readScreen()).toEqual(records.at(-1))
})

test.each(Object.entries(SETTINGS))(
  'a %s reports each record that Back loads after a debounced autosave',
  async (_, Control) => {
    const told = []
    const ui = (saved) => (
      <form onSubmit={(event) => event.preventDefault()}>
        <Control saved={saved} onChange={(values) => told.push(values)} />
      </form>
    )
    const { rerender } = render(ui([]))
    click('b')
    setTimeout(() => document.forms[0].requestSubmit(), DEBOUNCE)
    await runToRest()
    const records = [[], ['b'], [], ['b'], []]
    for (const record of records) {
      rerender(ui(record))
      await act(async () => document.forms[0].reset())
    }
    expect(told).toEqual([['b'], ...records])
  },
)
