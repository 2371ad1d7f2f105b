import { TogglePanel, ToggleRoot, ToggleTrigger } from 'toggle-kit'

export default function Subject({ names }) {
  return names.map((name) => (
    <ToggleRoot key={name}>
      <ToggleTrigger>{name}</ToggleTrigger>
      <TogglePanel unmountOnHide>Text</TogglePanel>
    </ToggleRoot>
  ))
}
