import { Toggle } from 'toggle-kit'

export function Checkout() {
  return (
    <form className="card" onSubmit={(event) => event.preventDefault()}>
      <Toggle>
        <div>
          <Toggle.Trigger>Billing address</Toggle.Trigger>
          <Toggle.Panel>
            <label className="field">
              Postcode <input name="postcode" required />
            </label>
          </Toggle.Panel>
        </div>
      </Toggle>
      <button>Pay</button>
    </form>
  )
}
