import { ToggleGroupAll, ToggleGroupCheckbox, ToggleGroupRoot } from 'toggle-kit'

export default function Subject({ names }) {
  return (
    <ToggleGroupRoot multiple name="ids">
      <ToggleGroupAll />
      {names.map((name) => (
        <ToggleGroupCheckbox key={name} value={name} />
      ))}
    </ToggleGroupRoot>
  )
}
