import { Switch, type SwitchProps } from 'toggle-kit'

export function Wifi(props: SwitchProps) {
  return (
    <label className="row">
      <Switch name="wifi" defaultChecked {...props} /> Wi-Fi
    </label>
  )
}
