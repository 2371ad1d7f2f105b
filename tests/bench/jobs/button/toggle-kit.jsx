import { ToggleButton, ToggleRoot } from 'toggle-kit'

export default function Subject({ names }) {
  return names.map((name) => (
    <ToggleRoot key={name}>
      <ToggleButton>{name}</ToggleButton>
    </ToggleRoot>
  ))
}
