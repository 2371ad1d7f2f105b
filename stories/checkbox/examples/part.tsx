import { Toggle } from 'toggle-kit'

export function Billing() {
  return (
    <Toggle>
      <Toggle.Checkbox name="separateBilling">Bill to a different address</Toggle.Checkbox>
      <Toggle.Panel>
        <label>
          Billing address <input name="billing" />
        </label>
      </Toggle.Panel>
    </Toggle>
  )
}
