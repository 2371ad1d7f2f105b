// The apps that the kit cannot tell from others. docs/forms.md lists them, with these figures.
import { act, render } from '@testing-library/react'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { runToRest, wait } from '../support/clock.js'
import { dropResetLoopWarning } from '../support/console.js'
import { click, readScreen, SETTINGS } from './apps'

test.each(Object.entries(SETTINGS))(
  "a %s's callbacks stop after 20 changes with no press, and a press starts them again",
  async (_, Control) => {
    const told = []
    const ui = (saved) => (
      <form children={<Control saved={saved} onChange={(it) => told.push(it)} />} />
    )
    const { rerender } = render(ui([]))
    async function load(record) {
      rerender(ui(record % 2 ? ['b'] : []))
      await act(async () => document.forms[0].reset())
    }
    for (let record = 1; record <= 25; record++) await load(record)
    expect([told.length, readScreen()]).toEqual([20, ['b']])
    document.body.click()
    await load(26)
    expect([told.length, readScreen()]).toEqual([21, []])
    dropResetLoopWarning()
  },
)

test('a Save that submits after an await, pressed twice, is taken for an autosave', async () => {
  const Control = SETTINGS.toggle
  const sent = []
  function Settings() {
    const [saved, setSaved] = useState([])
    function save(data) {
      const values = data.getAll('x')
      sent.push(values)
      wait(500).then(() => setSaved(values))
    }
    return (
      <form action={save}>
        <Control saved={saved} onChange={() => {}} />
        <button type="button" onClick={() => wait(1).then(() => document.forms[0].requestSubmit())}>
          Save
        </button>
      </form>
    )
  }
  render(<Settings />)
  ;['b', 'Save', 'Save'].forEach((text, index) => setTimeout(() => click(text), index * 40))
  await runToRest()
  expect([sent, readScreen()]).toEqual([[['b'], []], ['b']])
})
