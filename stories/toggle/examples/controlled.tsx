import { useState } from 'react'
import { Toggle } from 'toggle-kit'

export function Lights() {
  const [on, setOn] = useState(false)
  return (
    <Toggle on={on} onToggle={setOn}>
      <Toggle.Button>Lights</Toggle.Button>
      <p>The lights are {on ? 'on' : 'off'}</p>
    </Toggle>
  )
}
