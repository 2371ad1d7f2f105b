import { Toggle } from 'toggle-kit'

export function Checkout() {
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <Toggle>
        <Toggle.Trigger>Billing address</Toggle.Trigger>
        <Toggle.Panel>
          <label>
            Postcode <input name="postcode" required />
          </label>
        </Toggle.Panel>
      </Toggle>
      <button>Pay</button>
    </form>
  )
}
