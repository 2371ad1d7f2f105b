import { Toggle } from 'toggle-kit'

export function Delivery() {
  return (
    <Toggle>
      <Toggle.Trigger>Delivery</Toggle.Trigger>
      <Toggle.Panel>Two working days.</Toggle.Panel>
    </Toggle>
  )
}
