import { act, render, renderHook, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { Toggle, useToggle } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { takeLogs } from '../support/console.js'

function setup({ button, input, ...options } = {}) {
  const onToggle = vi.fn()
  render(
    <Toggle onToggle={onToggle} {...options}>
      {({ getButtonProps, getInputProps }) => (
        <>
          <span data-testid="own" {...getButtonProps({ role: 'button', ...button })} />
          <input {...getInputProps(input)} />
        </>
      )}
    </Toggle>,
  )
  return { onToggle, button: screen.getByTestId('own'), input: screen.getByRole('checkbox') }
}

test('a button and a checkbox of your own share the state, and attach their events', async () => {
  const { button, input, onToggle } = setup()
  await userEvent.click(button)
  expect(input).toBeChecked()
  await userEvent.click(input)
  expect(button).toHaveAttribute('aria-pressed', 'false')
  expect(onToggle.mock.calls.map(([, { type, event }]) => [type, event.target])).toEqual([
    ['TOGGLE', button],
    ['TOGGLE', input],
  ])
})

test.each(['switch', 'menuitemcheckbox'])('role="%s" gets aria-checked', (role) => {
  const { button } = setup({ button: { role }, defaultOn: true })
  expect(button).toHaveAttribute('aria-checked', 'true')
  expect(button).not.toHaveAttribute('aria-pressed')
})

test('disabled in the props blocks an element that has no such attribute of its own', async () => {
  const { button, onToggle } = setup({ button: { disabled: true } })
  await userEvent.click(button)
  expect(onToggle).not.toHaveBeenCalled()
})

test("read-only is announced, and the caller's onChange hears of no change", async () => {
  const onChange = vi.fn()
  const { button, input } = setup({ readOnly: true, input: { onChange } })
  await userEvent.click(input)
  expect(input).not.toBeChecked()
  expect(onChange).not.toHaveBeenCalled()
  expect(input).toHaveAttribute('aria-readonly', 'true')
  expect(input).toHaveAccessibleDescription('Read-only')
  expect(button).toHaveAttribute('aria-disabled', 'true')
})

test('a button getter on an element that no keyboard can press warns', async () => {
  await act(async () =>
    render(<Toggle render={({ getButtonProps }) => <div {...getButtonProps()} />} />),
  )
  expect(takeLogs()).toEqual([expect.stringMatching(/<div>.*no keyboard can press.*<button>/)])
})

test('an undefined `type`, as a wrapper passes on, does not make a submit button', () => {
  const { result } = renderHook(() => useToggle())
  expect(result.current.getButtonProps({ type: undefined }).type).toBe('button')
})

test("the getters of an enabled toggle do not undo the app's own `disabled`", () => {
  const { result } = renderHook(() => useToggle())
  expect(result.current.getButtonProps()).not.toHaveProperty('disabled')
  expect(result.current.getInputProps()).not.toHaveProperty('disabled')
})
