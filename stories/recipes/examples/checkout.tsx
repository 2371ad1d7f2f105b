import { useState } from 'react'
import { FormProvider, useController, useForm, useFormContext } from 'react-hook-form'
import { Checkbox, Field, Fieldset, Toggle, ToggleGroup } from 'toggle-kit'

interface Order {
  shipping: string | null
  updates: string[]
  bags: number
  isGift: boolean
  recipient?: string
  terms: boolean
}

const SHIPPING = [
  { value: 'standard', label: 'Standard, €4.90', description: '3 to 5 working days' },
  { value: 'express', label: 'Express, €12', description: 'The next working day' },
]

function Shipping() {
  const { field, fieldState } = useController<Order, 'shipping'>({
    name: 'shipping',
    rules: { required: 'Choose how to ship it.' },
  })
  const { onChange, onBlur, ...groupProps } = field
  return (
    <Fieldset label="Shipping" error={fieldState.error?.message} onBlur={onBlur}>
      <ToggleGroup single {...groupProps} onValueChange={onChange} className="tk-cards">
        {SHIPPING.map(({ value, ...texts }) => (
          <Field key={value} {...texts}>
            <ToggleGroup.Radio value={value} />
          </Field>
        ))}
      </ToggleGroup>
    </Fieldset>
  )
}

function Updates() {
  const { field, fieldState } = useController<Order, 'updates'>({
    name: 'updates',
    rules: { required: 'Choose at least one.' },
  })
  const { onChange, onBlur, ...groupProps } = field
  return (
    <Fieldset label="Send updates by" error={fieldState.error?.message} onBlur={onBlur}>
      <ToggleGroup multiple {...groupProps} onValueChange={onChange}>
        <ToggleGroup.Checkbox value="email">Email</ToggleGroup.Checkbox>
        <ToggleGroup.Checkbox value="text">Text message</ToggleGroup.Checkbox>
      </ToggleGroup>
    </Fieldset>
  )
}

// A group's values are strings, so the number is converted on the way in and on the way out.
function Bags() {
  const { field } = useController<Order, 'bags'>({ name: 'bags' })
  return (
    <Fieldset label="Bags of coffee">
      <ToggleGroup
        single
        value={String(field.value)}
        onValueChange={(bags) => field.onChange(Number(bags))}
        className="tk-segments"
      >
        <ToggleGroup.Radio value="1">1</ToggleGroup.Radio>
        <ToggleGroup.Radio value="2">2</ToggleGroup.Radio>
        <ToggleGroup.Radio value="4">4</ToggleGroup.Radio>
      </ToggleGroup>
    </Fieldset>
  )
}

// This is a component of its own, so that its field is registered only while the panel is open.
function GiftCard() {
  const { field, fieldState } = useController<Order, 'recipient'>({
    name: 'recipient',
    defaultValue: '',
    rules: { required: 'Say who it is for.' },
    shouldUnregister: true,
  })
  const { onBlur, ...inputProps } = field
  return (
    <Fieldset label="Gift card" error={fieldState.error?.message} onBlur={onBlur}>
      <label>
        For <input {...inputProps} />
      </label>
    </Fieldset>
  )
}

// A refused submit focuses the first invalid field to have registered, so this one registers last.
function Terms() {
  const { register, formState } = useFormContext<Order>()
  return (
    <Field label="I accept the terms" error={formState.errors.terms?.message}>
      <Checkbox {...register('terms', { required: 'Accept the terms to pay.' })} />
    </Field>
  )
}

export function CoffeeCheckout() {
  const [sent, setSent] = useState('')
  const form = useForm<Order>({
    mode: 'onTouched',
    defaultValues: { bags: 1, shipping: null, updates: [], isGift: false, terms: false },
  })
  const submit = form.handleSubmit((order) => setSent(JSON.stringify(order, null, 2)))
  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={submit} onChange={() => setSent('')} style={{ maxWidth: '32rem' }}>
        <h2>Checkout</h2>
        <Bags />
        <Shipping />
        <Updates />
        <Toggle>
          <Field label="Gift box, €5" description="Wrapped, with a card">
            <Toggle.Checkbox {...form.register('isGift')} />
          </Field>
          <Toggle.Panel unmountOnHide>
            <GiftCard />
          </Toggle.Panel>
        </Toggle>
        <Terms />
        <button>Pay</button>
        {sent && <p role="status">{sent}</p>}
      </form>
    </FormProvider>
  )
}
