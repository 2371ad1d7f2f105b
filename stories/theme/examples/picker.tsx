import { ToggleGroup, useThemeToggle } from 'toggle-kit'

export function ThemePicker() {
  const theme = useThemeToggle()
  const choice = theme.chosen ? (theme.on ? 'Dark' : 'Light') : 'System'
  const choose = (name: string) => (name === 'System' ? theme.reset() : theme.set(name === 'Dark'))
  return (
    <ToggleGroup
      single
      keepOne
      value={choice}
      onValueChange={choose}
      role="radiogroup"
      aria-label="Theme"
      className="tk-segments"
    >
      {['Light', 'Dark', 'System'].map((name) => (
        <ToggleGroup.Radio key={name} value={name}>
          {name}
        </ToggleGroup.Radio>
      ))}
    </ToggleGroup>
  )
}
