import { ToggleGroupItem, ToggleGroupRoot, TogglePanel, ToggleTrigger } from 'toggle-kit'

export default function Subject({ names, open, children }) {
  return (
    <ToggleGroupRoot multiple value={open} onValueChange={() => {}}>
      {names.map((name) => (
        <ToggleGroupItem key={name} value={name}>
          <h3>
            <ToggleTrigger>{name}</ToggleTrigger>
          </h3>
          <TogglePanel>{children}</TogglePanel>
        </ToggleGroupItem>
      ))}
    </ToggleGroupRoot>
  )
}
