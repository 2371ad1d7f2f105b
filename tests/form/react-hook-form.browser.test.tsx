import { render } from '@testing-library/react'
import { useEffect } from 'react'
import { Controller, useForm } from 'react-hook-form'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { takeLogs } from '../support/console.js'
import { values } from '../support/react'
import { entries, expectSwitch, LabelledSwitch, press, theSwitch } from '../support/browser'

const Registered = ({ form, ...props }) => (
  <Toggle {...props} children={<LabelledSwitch {...form.register('x')} />} />
)

const Controlled = ({ form, ...props }) => (
  <Controller
    name="x"
    control={form.control}
    render={({ field: { value, onChange, ...field } }) => (
      <Toggle {...props} on={value} onToggle={onChange} children={<LabelledSwitch {...field} />} />
    )}
  />
)

function setup(Subject, x, props) {
  let form
  function App() {
    const methods = useForm({ defaultValues: { x } })
    useEffect(() => void (form = methods))
    return <form children={<Subject form={methods} {...props} />} />
  }
  render(<App />)
  async function expectAll(on) {
    await expectSwitch(on)
    expect(form.getValues('x')).toBe(on)
  }
  return { form, expectAll }
}

describe.each([
  ['register', Registered],
  ['Controller', Controlled],
])('%s', (_, Subject) => {
  test.each([true, false])('follows a default of %s, clicks, setValue and reset', async (x) => {
    const { form, expectAll } = setup(Subject, x)
    await expectAll(x)
    await userEvent.click(theSwitch())
    await expectAll(!x)
    form.reset()
    await expectAll(x)
    form.setValue('x', !x)
    await expectAll(!x)
    await userEvent.click(theSwitch())
    await expectAll(x)
    form.reset({ x: !x })
    await expectAll(!x)
    form.setValue('x', x)
    form.setValue('x', !x)
    await expectAll(!x)
  })

  test('a read-only switch follows the library, and ignores clicks', async () => {
    const { form, expectAll } = setup(Subject, true, { readOnly: true })
    await userEvent.click(theSwitch())
    await expectAll(true)
    form.setValue('x', false)
    await expectAll(false)
  })
})

test('the default value is not reported, and setValue is, also while disabled', async () => {
  const onToggle = vi.fn()
  const { form } = setup(Registered, true, { onToggle, disabled: true })
  await expect.element(theSwitch()).toHaveAttribute('data-on')
  form.setValue('x', false)
  await expect.element(theSwitch()).toHaveAttribute('data-off')
  expect(values(onToggle)).toEqual([false])
})

test.each([
  ['a group with no name', undefined, 'a', /`name` "size" on <ToggleGroup.Radio>.*Controller/],
  ['a group that lacks the default', 'size', undefined, /default value.*Controller/],
])('register on a radio in %s warns', (_, name, defaultValue, message) => {
  function Sizes() {
    const { register } = useForm({ defaultValues: { size: 'a' } })
    return (
      <ToggleGroup single name={name} defaultValue={defaultValue}>
        <ToggleGroup.Radio value="a" {...register('size')} />
        <ToggleGroup.Radio value="b" {...register('size')} />
      </ToggleGroup>
    )
  }
  render(<Sizes />)
  expect(takeLogs()).toEqual([expect.stringMatching(message)])
})

test("register works on Toggle.Checkbox, and follows the library's reset", async () => {
  const Subject = ({ form }) => <Toggle children={<Toggle.Checkbox {...form.register('x')} />} />
  const { form } = setup(Subject, true)
  const checkbox = document.querySelector('input')
  await userEvent.click(checkbox)
  expect([checkbox.checked, form.getValues('x')]).toEqual([false, false])
  form.reset()
  await expect.element(checkbox).toHaveAttribute('data-on')
})

test('a reset with no default clears a group in a Controller', async () => {
  function Sizes() {
    const { control, reset } = useForm()
    const group = ({ field: { onChange, ...field } }) => (
      <ToggleGroup
        single
        {...field}
        onValueChange={onChange}
        children={<ToggleGroup.Radio value="b" />}
      />
    )
    return (
      <form>
        <Controller name="size" control={control} render={group} />
        <i onClick={() => reset()}>Clear</i>
      </form>
    )
  }
  render(<Sizes />)
  await userEvent.click(document.querySelector('input'))
  expect(entries()).toEqual(['size=b'])
  await press('Clear')
  await expect.poll(() => entries()).toEqual([])
})
