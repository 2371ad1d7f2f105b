import { Switch } from 'toggle-kit'

export function Wifi() {
  return (
    <Switch name="wifi" defaultChecked>
      Wi-Fi
    </Switch>
  )
}
