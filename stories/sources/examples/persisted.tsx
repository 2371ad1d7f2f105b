import { Toggle, usePersistedToggle } from 'toggle-kit'

export function CompactLayout() {
  return (
    <Toggle.Provider value={usePersistedToggle('compact-layout')}>
      <Toggle.Switch>Compact layout</Toggle.Switch>
    </Toggle.Provider>
  )
}
