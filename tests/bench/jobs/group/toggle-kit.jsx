import { ToggleGroupButton, ToggleGroupRoot } from 'toggle-kit'

export default function Subject({ names }) {
  return (
    <ToggleGroupRoot multiple>
      {names.map((name) => (
        <ToggleGroupButton key={name} value={name}>
          {name}
        </ToggleGroupButton>
      ))}
    </ToggleGroupRoot>
  )
}
