import { ToggleGroup, useThemeToggle } from 'toggle-kit'

export function ThemePicker() {
  const theme = useThemeToggle()
  const choice = theme.chosen ? (theme.on ? 'Dark' : 'Light') : 'System'
  const choose = (name: string) => (name === 'System' ? theme.reset() : theme.set(name === 'Dark'))
  return (
    <ToggleGroup single keepOne value={choice} onValueChange={choose} aria-label="Theme">
      {['Light', 'Dark', 'System'].map((name) => (
        <label key={name}>
          <ToggleGroup.Radio value={name} /> {name}
        </label>
      ))}
    </ToggleGroup>
  )
}
