import { Switch } from 'toggle-kit'

export function Wifi() {
  return (
    <label>
      <Switch name="wifi" defaultChecked /> Wi-Fi
    </label>
  )
}
