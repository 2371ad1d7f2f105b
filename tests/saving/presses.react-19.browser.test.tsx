// How the kit tells a user's Save from an autosave.
import { render, screen } from '@testing-library/react'
import { useState } from 'react'
import { Toggle } from 'toggle-kit'
import { expect, onTestFinished, test, vi } from 'vitest'
import { press, settle } from '../support/browser'

test('a Save button that swaps its text for a spinner is no autosave', async () => {
  const told = []
  function Editor() {
    const [record, setRecord] = useState(0)
    const [presses, setPresses] = useState(0)
    return (
      <form action={() => setRecord(record + 1)}>
        <Toggle defaultOn={record % 2 === 1} onToggle={(on) => told.push(on)}>
          <Toggle.Checkbox name="x" />
        </Toggle>
        <button onClick={() => setPresses(presses + 1)}>
          <span key={presses}>Save and next</span>
        </button>
      </form>
    )
  }
  render(<Editor />)
  const expected = [true, false, true, false]
  for (const on of expected) {
    await press('Save and next')
    await expect.poll(() => screen.getByRole('checkbox').checked).toBe(on)
  }
  expect(told).toEqual(expected)
})

test('a form is submitted after a key that a script sent to the window', async () => {
  let submits = 0
  const onError = vi.fn()
  window.addEventListener('error', onError)
  onTestFinished(() => window.removeEventListener('error', onError))
  render(
    <form onSubmit={(event) => (event.preventDefault(), submits++)}>
      <Toggle children={<Toggle.Checkbox name="x" />} />
      <button>Save</button>
    </form>,
  )
  window.dispatchEvent(new KeyboardEvent('keydown', { key: 's' }))
  document.forms[0].requestSubmit(screen.getByText('Save'))
  await settle()
  expect([submits, onError.mock.calls]).toEqual([1, []])
})
