import { Toggle, usePersistedToggle } from 'toggle-kit'

export function CompactLayout() {
  return (
    <Toggle.Provider value={usePersistedToggle('compact-layout')}>
      <label>
        <Toggle.Switch /> Compact layout
      </label>
    </Toggle.Provider>
  )
}
