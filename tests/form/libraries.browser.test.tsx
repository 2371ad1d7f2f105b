// Each library is written as its own docs write a checkbox, with our part in the place of <input>.
import { getFormProps, getInputProps, useForm as useConform } from '@conform-to/react'
import { useForm as useTanStack } from '@tanstack/react-form'
import { render } from '@testing-library/react'
import { Field, Form, Formik } from 'formik'
import * as Final from 'react-final-form'
import { Controller, useForm } from 'react-hook-form'
import { Checkbox, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { press, settle } from '../support/browser'

const Buttons = ({ reset }) => (
  <>
    <button type="submit">Send</button>
    <button type="button" onClick={() => reset()} children="Reset" />
  </>
)

const LIBRARIES = {
  Formik: ({ Input, x, send }) => (
    <Formik initialValues={{ x }} onSubmit={async (values) => void send(values.x)}>
      {({ resetForm }) => (
        <Form>
          <Field type="checkbox" name="x" as={Input} />
          <Buttons reset={resetForm} />
        </Form>
      )}
    </Formik>
  ),
  'React Final Form': ({ Input, x, send }) => (
    <Final.Form initialValues={{ x }} onSubmit={(values) => void send(values.x)}>
      {({ handleSubmit, form }) => (
        <form onSubmit={handleSubmit}>
          <Final.Field name="x" type="checkbox" render={({ input }) => <Input {...input} />} />
          <Buttons reset={form.reset} />
        </form>
      )}
    </Final.Form>
  ),
  Conform: function Conform({ Input, x, send }) {
    const [form, fields] = useConform({
      defaultValue: { x },
      onSubmit: (event, { formData }) => (event.preventDefault(), send(formData.has('x'))),
    })
    const { key, ...input } = getInputProps(fields.x, { type: 'checkbox' })
    return (
      <form {...getFormProps(form)}>
        <Input key={key} {...input} />
        <Buttons reset={() => document.forms[0].reset()} />
      </form>
    )
  },
  'TanStack Form': function TanStack({ Input, x, send }) {
    const form = useTanStack({ defaultValues: { x }, onSubmit: ({ value }) => send(value.x) })
    return (
      <form onSubmit={(event) => (event.preventDefault(), form.handleSubmit())}>
        <form.Field name="x">
          {(field) => (
            <Input
              name={field.name}
              checked={field.state.value}
              onBlur={field.handleBlur}
              onChange={(event) => field.handleChange(event.target.checked)}
            />
          )}
        </form.Field>
        <Buttons reset={form.reset} />
      </form>
    )
  },
  'react-hook-form, register': function Registered({ Input, x, send }) {
    const { register, handleSubmit, reset } = useForm({ defaultValues: { x } })
    return (
      <form onSubmit={handleSubmit((values) => send(values.x))}>
        <Input {...register('x')} />
        <Buttons reset={reset} />
      </form>
    )
  },
  'react-hook-form, Controller': function Controlled({ Input, x, send }) {
    const { control, handleSubmit, reset } = useForm({ defaultValues: { x } })
    return (
      <form onSubmit={handleSubmit((values) => send(values.x))}>
        <Controller
          name="x"
          control={control}
          render={({ field: { value, ...field } }) => <Input {...field} checked={value} />}
        />
        <Buttons reset={reset} />
      </form>
    )
  },
}

describe.each(Object.entries(LIBRARIES))('%s', (_, Subject) => {
  test.each([
    ['Switch', true, Switch],
    ['Switch', false, Switch],
    ['Checkbox', true, Checkbox],
  ])('%s shows a default of %s, and follows clicks and a reset', async (_, x, Input) => {
    const send = vi.fn()
    render(<Subject Input={Input} x={x} send={send} />)
    const input = () => document.querySelector('[type=checkbox]')
    async function expectAll(on) {
      await settle()
      expect(input().checked).toBe(on)
      send.mockClear()
      await press('Send')
      await expect.poll(() => send.mock.calls).toEqual([[on]])
    }
    await expectAll(x)
    await userEvent.click(input())
    await expectAll(!x)
    await press('Reset')
    await expectAll(x)
    await userEvent.click(input())
    await expectAll(!x)
  })
})

test.each([
  ['switches', <ToggleGroup.Item key="b" value="b" children={<Toggle.Switch />} />],
  ['checkboxes', <ToggleGroup.Checkbox key="b" value="b" />],
])(
  "a group of %s takes a Controller's field, with its handler as onValueChange",
  async (_, item) => {
    const send = vi.fn()
    function Topics() {
      const { control, handleSubmit } = useForm({ defaultValues: { x: ['a'] } })
      const group = ({ field }) => (
        <ToggleGroup multiple {...field} onValueChange={field.onChange}>
          {item}
        </ToggleGroup>
      )
      return (
        <form onSubmit={handleSubmit((values) => send(values.x))}>
          <Controller name="x" control={control} render={group} />
          <button>Send</button>
        </form>
      )
    }
    render(<Topics />)
    await userEvent.click(document.querySelector('[type=checkbox]'))
    await press('Send')
    await expect.poll(() => send.mock.calls).toEqual([[['a', 'b']]])
  },
)
