import { render, screen } from '@testing-library/react'
import { createRef } from 'react'
import { Controller, useForm } from 'react-hook-form'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test } from 'vitest'
import { press } from '../support/browser'

const items = (Part) =>
  [...'abc'].map((value) => (
    <Part key={value} value={value} aria-label={value} disabled={value === 'a'} />
  ))
const Button = (props) => <ToggleGroup.Button {...props} children="x" />
const SwitchItem = ({ value, ...props }) => (
  <ToggleGroup.Item value={value} children={<Toggle.Switch {...props} />} />
)

test.each([
  ['the tab stop', Button, null, 'b'],
  ['the first radio', ToggleGroup.Radio, null, 'b'],
  ['the chosen radio', ToggleGroup.Radio, 'c', 'c'],
  ['the first switch', SwitchItem, null, 'b'],
])('a validation error focuses %s', async (_, Part, x, focused) => {
  function Form() {
    const { control, handleSubmit } = useForm({ defaultValues: { x } })
    const group = ({ field: { onChange, ...field } }) => (
      <ToggleGroup single {...field} onValueChange={onChange} children={items(Part)} />
    )
    return (
      <form onSubmit={handleSubmit(() => {})}>
        <Controller name="x" control={control} rules={{ validate: () => false }} render={group} />
        <button>Save</button>
      </form>
    )
  }
  render(<Form />)
  await press('Save')
  await expect.poll(() => document.activeElement).toBe(screen.getByLabelText(focused))
  expect(screen.getByRole('group')).not.toHaveAttribute('tabindex')
})

test('a group that the app made focusable takes focus itself', () => {
  const ref = createRef()
  render(<ToggleGroup ref={ref} tabIndex={-1} children={items(Button)} />)
  ref.current.focus()
  expect(ref.current).toHaveFocus()
})
