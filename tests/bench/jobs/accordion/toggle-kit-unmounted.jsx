import { ToggleGroupItem, ToggleGroupRoot, TogglePanel, ToggleTrigger } from 'toggle-kit'

export default function Subject({ names }) {
  return (
    <ToggleGroupRoot>
      {names.map((name) => (
        <ToggleGroupItem key={name} value={name}>
          <h3>
            <ToggleTrigger>{name}</ToggleTrigger>
          </h3>
          <TogglePanel unmountOnHide>Text</TogglePanel>
        </ToggleGroupItem>
      ))}
    </ToggleGroupRoot>
  )
}
