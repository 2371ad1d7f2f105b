import { ToggleGroup, useThemeToggle } from 'toggle-kit'

export function ThemePicker() {
  const theme = useThemeToggle()
  const choice = theme.chosen ? (theme.on ? 'Dark' : 'Light') : 'System'
  return (
    <div className="card themed">
      <div className="setting">
        Theme
        <ToggleGroup
          single
          keepOne
          aria-label="Theme"
          value={choice}
          onValueChange={(next) => (next === 'System' ? theme.reset() : theme.set(next === 'Dark'))}
        >
          {['Light', 'Dark', 'System'].map((name) => (
            <label key={name}>
              <ToggleGroup.Radio value={name} /> {name}
            </label>
          ))}
        </ToggleGroup>
      </div>
    </div>
  )
}
