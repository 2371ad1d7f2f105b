import { Toggle, type ToggleSwitchProps } from 'toggle-kit'

export function Wifi(props: ToggleSwitchProps) {
  return (
    <Toggle>
      <label className="row">
        <Toggle.Switch {...props} /> Wi-Fi
      </label>
    </Toggle>
  )
}
