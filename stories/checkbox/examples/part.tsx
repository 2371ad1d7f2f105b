import { Toggle } from 'toggle-kit'

export function Billing() {
  return (
    <Toggle>
      <label>
        <Toggle.Checkbox name="separateBilling" /> Bill to a different address
      </label>
      <Toggle.Panel>
        <label>
          Billing address <input name="billing" />
        </label>
      </Toggle.Panel>
    </Toggle>
  )
}
