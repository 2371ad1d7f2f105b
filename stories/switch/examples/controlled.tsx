import { useState } from 'react'
import { Switch } from 'toggle-kit'

export function Bluetooth() {
  const [on, setOn] = useState(false)
  return (
    <Switch checked={on} onToggle={setOn}>
      Bluetooth
    </Switch>
  )
}
