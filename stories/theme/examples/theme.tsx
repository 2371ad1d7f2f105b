import { Toggle, useThemeToggle } from 'toggle-kit'

export function DarkMode() {
  return (
    <Toggle.Provider value={useThemeToggle()}>
      <Toggle.Switch>Dark mode</Toggle.Switch>
    </Toggle.Provider>
  )
}
