import { Toggle, useThemeToggle } from 'toggle-kit'

export function DarkMode() {
  return (
    <Toggle.Provider value={useThemeToggle()}>
      <label>
        <Toggle.Switch /> Dark mode
      </label>
    </Toggle.Provider>
  )
}
