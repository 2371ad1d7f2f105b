import { render } from '@testing-library/react'
import { useActionState, useState } from 'react'
import { Toggle } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectAgreement, Field, press, theSwitch } from './helpers'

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
