import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import * as main from 'toggle-kit'
import * as mini from 'toggle-kit/mini'
import { expect, test, vi } from 'vitest'
import { values } from '../support/react'

test("its parts and hooks are the main entry's, and it has no others", () => {
  const { Provider, On, Off, Button } = main.Toggle
  expect({ ...mini.Toggle }).toEqual({ Provider, On, Off, Button })
  expect(mini.useToggle).toBe(main.useToggle)
  expect(mini.useToggleContext).toBe(main.useToggleContext)
})

test("its Toggle takes options and a render prop, and holds the main entry's parts", async () => {
  const onToggle = vi.fn()
  render(
    <mini.Toggle defaultOn onToggle={onToggle}>
      {({ on }) => (
        <>
          <main.Toggle.Checkbox>{on ? 'Ticked' : 'Empty'}</main.Toggle.Checkbox>
          <mini.Toggle.Button />
        </>
      )}
    </mini.Toggle>,
  )
  await userEvent.click(screen.getByLabelText('Ticked'))
  await userEvent.click(screen.getByRole('switch', { checked: false }))
  expect(screen.getByLabelText('Ticked')).toBeChecked()
  expect(values(onToggle)).toEqual([false, true])
})
