import { Toggle, type ToggleOptions } from 'toggle-kit'

export function Mute(props: ToggleOptions) {
  return (
    <Toggle defaultOn {...props}>
      <Toggle.Button>Mute</Toggle.Button>
    </Toggle>
  )
}
