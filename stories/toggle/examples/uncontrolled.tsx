import { Toggle } from 'toggle-kit'

export function Mute() {
  return (
    <Toggle defaultOn>
      <Toggle.Button>Mute</Toggle.Button>
    </Toggle>
  )
}
