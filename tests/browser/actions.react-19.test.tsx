import { render } from '@testing-library/react'
import { Activity, useActionState, useState } from 'react'
import { Toggle } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, expectAgreement, Field, press, theSwitch } from './helpers'

test.each([
  ['controlled', (on, saved, setOn) => ({ on, onToggle: setOn }), ['on', 'on']],
  ['uncontrolled', () => ({}), ['on', null]],
  ['defaulting to what was saved', (on, saved) => ({ defaultOn: saved }), ['on', 'on']],
])('submitting an action twice, %s', async (_, propsOf, expected) => {
  const sent = []
  function App() {
    const [on, setOn] = useState(false)
    const [saved, action] = useActionState(async (_, data) => {
      sent.push(data.get('x'))
      return data.has('x')
    }, false)
    return (
      <form action={action}>
        <Toggle {...propsOf(on, saved, setOn)} children={<Field />} />
        <button>Send</button>
      </form>
    )
  }
  render(<App />)
  await userEvent.click(theSwitch())
  for (let submits = 0; submits < 2; submits++) {
    await press('Send')
    await expectAgreement(expected[1] === 'on')
  }
  expect(sent).toEqual(expected)
})

test('a switch in a hidden Activity submits the value it was given meanwhile', async () => {
  const ui = (mode, on) => (
    <form>
      <Activity mode={mode}>
        <Toggle on={on} readOnly children={<Field offValue="no" />} />
      </Activity>
    </form>
  )
  const { rerender } = render(ui('visible', false))
  rerender(ui('hidden', false))
  rerender(ui('hidden', true))
  await expect.poll(() => entries()).toEqual(['x=on'])
  rerender(ui('visible', false))
  await expectAgreement(false)
})

test.each([true, false])(
  'a switch that starts hidden as %s reports nothing when shown',
  async (on) => {
    const onToggle = vi.fn()
    const ui = (mode, on) => (
      <form>
        <Activity mode={mode}>
          <Toggle on={on} onToggle={onToggle} children={<Field />} />
        </Activity>
      </form>
    )
    const { rerender } = render(ui('hidden', on))
    rerender(ui('hidden', !on))
    rerender(ui('visible', !on))
    await expectAgreement(!on)
    expect(onToggle).not.toHaveBeenCalled()
  },
)
