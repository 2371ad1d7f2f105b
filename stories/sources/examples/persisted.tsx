import { Toggle, usePersistedToggle } from 'toggle-kit'

export function Compact() {
  const compact = usePersistedToggle('compact-layout')
  return (
    <Toggle.Provider value={compact}>
      <div className="card">
        <label className="setting">
          <span>
            Compact layout <small>Reload, or open a second tab.</small>
          </span>
          <Toggle.Switch />
        </label>
        <button onClick={compact.reset}>Forget my choice</button>
      </div>
    </Toggle.Provider>
  )
}
