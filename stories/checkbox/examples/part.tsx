import { Toggle } from 'toggle-kit'

export function Billing() {
  return (
    <Toggle>
      <Toggle.Checkbox name="separateBilling">Bill to a different address</Toggle.Checkbox>
      <Toggle.Panel unmountOnHide>
        <label>
          Billing address <input name="billing" required />
        </label>
      </Toggle.Panel>
    </Toggle>
  )
}
