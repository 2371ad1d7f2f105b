import { flushSync } from 'react-dom'
import { useForm } from 'react-hook-form'
import { Toggle, useToggle } from 'toggle-kit'

export function Checkout() {
  const { register, handleSubmit, setFocus } = useForm<{ postcode: string }>()
  const billing = useToggle()
  // The library may try to focus the field while the panel is still closed, so focus it again.
  function showErrors() {
    flushSync(billing.turnOn)
    setFocus('postcode')
  }
  return (
    <form onSubmit={handleSubmit(() => {}, showErrors)}>
      <Toggle.Provider value={billing}>
        <Toggle.Trigger>Billing address</Toggle.Trigger>
        <Toggle.Panel>
          <label>
            Postcode <input {...register('postcode', { required: true })} />
          </label>
        </Toggle.Panel>
      </Toggle.Provider>
      <button>Pay</button>
    </form>
  )
}
