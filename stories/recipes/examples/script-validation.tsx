import { useState } from 'react'
import { flushSync } from 'react-dom'
import { useForm } from 'react-hook-form'
import { Fieldset, Toggle, useToggle } from 'toggle-kit'

const input = { padding: '0.375rem', border: '1px solid #888', borderRadius: 8, font: 'inherit' }

export function Checkout() {
  const { register, handleSubmit, setFocus, formState } = useForm<{ postcode: string }>()
  const [paidTo, setPaidTo] = useState('')
  const billing = useToggle()
  // The library may try to focus the field while the panel is still closed, so focus it again.
  function showErrors() {
    flushSync(billing.turnOn)
    setFocus('postcode')
  }
  const submit = handleSubmit(({ postcode }) => setPaidTo(postcode), showErrors)
  const error = formState.errors.postcode?.message
  const postcode = register('postcode', {
    setValueAs: (text: string) => text.trim(),
    validate: (text) => text !== '' || 'Enter your postcode.',
  })
  return (
    <form onSubmit={submit} onChange={() => setPaidTo('')} style={{ maxWidth: '20rem' }}>
      <Toggle.Provider value={billing}>
        <Toggle.Trigger>Billing address</Toggle.Trigger>
        <Toggle.Panel style={{ paddingInline: '0.625em' }}>
          <Fieldset aria-label="Billing address" error={error}>
            <label style={{ display: 'grid', gap: '0.25rem' }}>
              Postcode <input {...postcode} aria-invalid={!!error} style={input} />
            </label>
          </Fieldset>
        </Toggle.Panel>
      </Toggle.Provider>
      <button className="tk-button" style={{ width: '100%', marginTop: '0.5rem' }}>
        Pay
      </button>
      {/* Always mounted, since a screen reader may miss a status that arrives with its text. */}
      <p role="status" style={{ overflowWrap: 'anywhere' }}>
        {paidTo && `Paid. The bill goes to ${paidTo}.`}
      </p>
    </form>
  )
}
