import { useEffect, useRef, useState } from 'react'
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

const stack = { display: 'grid', gap: '1.25rem', maxWidth: '32rem' }
const input = { padding: '0.375rem', border: '1px solid #888', borderRadius: 8, font: 'inherit' }
const result = { margin: 0, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } as const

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
    rules: { validate: (name) => !!name?.trim() || 'Say who it is for.' },
    shouldUnregister: true,
  })
  const { onBlur, ...inputProps } = field
  const { trigger } = useFormContext<Order>()
  // After a submit the library validates only on a change, and this field may have come since.
  function validate() {
    onBlur()
    void trigger('recipient')
  }
  return (
    <Fieldset label="Gift card" error={fieldState.error?.message} onBlur={validate}>
      <label style={{ display: 'grid', gap: '0.25rem' }}>
        For <input {...inputProps} aria-invalid={fieldState.invalid} style={input} />
      </label>
    </Fieldset>
  )
}

function scrollIntoView(element: Element | null) {
  element?.scrollIntoView({ block: 'nearest' })
}

/** The library goes by the order in which fields were registered, and the gift's comes last. */
function focusFirstError(form: HTMLFormElement) {
  const field = form.querySelector<HTMLElement>(
    'input[aria-invalid=true], [aria-invalid=true] input',
  )
  if (!field) return
  field.focus()
  // Focus alone can leave the heading or the error out of view.
  scrollIntoView(field.closest('fieldset') ?? field.closest('label'))
}

export function CoffeeCheckout() {
  const [sent, setSent] = useState('')
  const form = useForm<Order>({
    mode: 'onTouched',
    shouldFocusError: false,
    defaultValues: { bags: 1, shipping: null, updates: [], isGift: false, terms: false },
  })
  const { errors, submitCount } = form.formState
  const formRef = useRef<HTMLFormElement>(null)
  // An effect runs once the errors of a submit are on the page.
  useEffect(() => {
    if (submitCount > 0 && formRef.current) focusFirstError(formRef.current)
  }, [submitCount])
  const submit = form.handleSubmit((order) =>
    setSent(JSON.stringify({ ...order, recipient: order.recipient?.trim() }, null, 2)),
  )
  return (
    <FormProvider {...form}>
      <form ref={formRef} noValidate onSubmit={submit} onChange={() => setSent('')} style={stack}>
        <h2 style={{ margin: 0 }}>Checkout</h2>
        <Bags />
        <Shipping />
        <Updates />
        <div>
          <Toggle>
            <Field label="Gift box, €5" description="Wrapped, with a card">
              <Toggle.Checkbox {...form.register('isGift')} />
            </Field>
            <Toggle.Panel unmountOnHide>
              <GiftCard />
            </Toggle.Panel>
          </Toggle>
        </div>
        <Field label="I accept the terms" error={errors.terms?.message}>
          <Checkbox {...form.register('terms', { required: 'Accept the terms to pay.' })} />
        </Field>
        <button className="tk-button">Pay</button>
        {/* Always mounted, since a screen reader may miss a status that arrives with its text. */}
        <div role="status">
          {sent && (
            <pre ref={scrollIntoView} style={result}>
              {sent}
            </pre>
          )}
        </div>
      </form>
    </FormProvider>
  )
}
