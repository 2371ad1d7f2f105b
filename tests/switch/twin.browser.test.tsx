import { render } from '@testing-library/react'
import fc from 'fast-check'
import { createRef, useState } from 'react'
import { Switch } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, forceClick } from '../support/browser'

const step = fc.oneof(
  {
    weight: 2,
    arbitrary: fc.record({ press: fc.constantFrom('click', 'label', 'Space', 'script') }),
  },
  fc.record({ reset: fc.constant(true) }),
  fc.record({ write: fc.boolean() }),
  fc.record({
    props: fc.record({
      value: fc.boolean(),
      disabled: fc.constantFrom(false, false, true),
      ignores: fc.constantFrom(false, false, true),
    }),
  }),
)

function Subject({ Input, controlled, value, disabled, ignores, inputRef, changes }) {
  const [own, setOwn] = useState({ value, on: value })
  const on = own.value === value ? own.on : value
  function onChange({ target }) {
    // React drops a bare checkbox's onChange after a reset, so the twin's changes are read natively.
    if (Input === Switch || controlled) changes.push(target.checked)
    if (!ignores) setOwn({ value, on: target.checked })
  }
  return (
    <form data-owner={on}>
      <label>
        <Input
          {...(controlled ? { checked: on } : { defaultChecked: value })}
          {...{ type: 'checkbox', name: 'x', disabled, onChange, ref: inputRef }}
        />
        <span>Label</span>
      </label>
    </form>
  )
}

async function run(Input, controlled, value, steps) {
  const [inputRef, changes, log] = [createRef(), [], []]
  const ui = (props) => <Subject {...{ Input, controlled, inputRef, changes }} {...props} />
  const { rerender, unmount } = render(ui({ value }))
  const input = inputRef.current
  if (Input !== Switch && !controlled) {
    input.addEventListener('change', () => changes.push(input.checked))
  }
  const presses = {
    click: () => forceClick(input),
    label: () => forceClick(input.nextSibling),
    Space: () => !input.disabled && (input.focus(), userEvent.keyboard(' ')),
    script: () => input.click(),
  }
  for (const { press, reset, write, props } of steps) {
    if (press) await presses[press]()
    else if (props) rerender(ui(props))
    else if (!reset) input.checked = write
    else {
      // The one difference: a controlled value survives a reset.
      if (controlled && Input === 'input')
        input.defaultChecked = input.form.dataset.owner === 'true'
      input.form.reset()
      // Tells React of the reset, so that the controlled twin drops no click either.
      if (controlled && Input === 'input') input.checked = input.defaultChecked
    }
    log.push([input.checked, entries(input.form), changes.splice(0)])
  }
  unmount()
  return log
}

test.each([false, true])(
  'a Switch does what a bare checkbox does (controlled: %s)',
  { timeout: 180_000 },
  async (controlled) => {
    const steps = fc.array(step, { maxLength: 12, size: 'max' })
    const property = fc.asyncProperty(fc.boolean(), steps, async (...script) => {
      const twin = await run('input', controlled, ...script)
      expect(await run(Switch, controlled, ...script)).toEqual(twin)
    })
    await fc.assert(property, { seed: 1, numRuns: 25 })
  },
)
