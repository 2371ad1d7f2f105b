// A submit from a reset's callback is held until the browser has reset the other fields.
import { render, screen } from '@testing-library/react'
import { useState } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, press, settle } from '../support/browser'

const ToggleBox = ({ onChange, required }) => (
  <Toggle onToggle={onChange}>
    <Toggle.Checkbox name="x" value="b" required={required} children="b" />
  </Toggle>
)

const List = ({ onChange, required }) => (
  <ToggleGroup multiple name="x" required={required} onValueChange={onChange}>
    <ToggleGroup.Checkbox value="b" children="b" />
  </ToggleGroup>
)

describe.each([
  ['a toggle', ToggleBox],
  ['a group', List],
])('%s', (_, Control) => {
  test('submits after Clear, though the button that it passed has unmounted', async () => {
    const sent = []
    function Filters() {
      const [hasApply, setHasApply] = useState(true)
      function handleChange() {
        if (entries().length > 0) return
        document.forms[0].requestSubmit(screen.getByText('Apply'))
        setHasApply(false)
      }
      return (
        <form onSubmit={(event) => (event.preventDefault(), sent.push(entries()))}>
          <Control onChange={handleChange} />
          {hasApply && <button>Apply</button>}
          <button type="reset">Clear</button>
        </form>
      )
    }
    render(<Filters />)
    await press('b')
    await press('Clear')
    await expect.poll(() => sent).toEqual([[]])
  })

  test('submits after a Clear that also clears an invalid field', async () => {
    const sent = []
    render(
      <form onSubmit={(event) => (event.preventDefault(), sent.push(entries()))}>
        <Control onChange={() => document.forms[0].requestSubmit()} />
        <input name="email" type="email" />
        <button type="reset">Clear</button>
      </form>,
    )
    await press('b')
    await userEvent.click(screen.getByRole('textbox'))
    await userEvent.keyboard('invalid')
    await press('Clear')
    await expect.poll(() => sent).toEqual([['x=b', 'email='], ['email=']])
    expect(document.forms[0]).not.toHaveAttribute('novalidate')
  })

  test('that is required fires no invalid event at the reset after a good save', async () => {
    const events = []
    function save(event) {
      event.preventDefault()
      events.push('submit')
      setTimeout(() => document.forms[0].reset())
    }
    render(
      <form onSubmit={save} onInvalid={() => events.push('invalid')}>
        <Control required onChange={() => document.forms[0].requestSubmit()} />
      </form>,
    )
    await press('b')
    await expect.poll(() => entries()).toEqual([])
    await settle()
    expect(events).toEqual(['submit'])
  })
})
