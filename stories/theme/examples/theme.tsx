import { Toggle, useThemeToggle } from 'toggle-kit'

export function DarkMode() {
  const dark = useThemeToggle()
  return (
    <Toggle.Provider value={dark}>
      <div className="card themed">
        <label className="setting">
          <span>
            Dark mode <small>This card goes by the class on &lt;html&gt;.</small>
          </span>
          <Toggle.Switch />
        </label>
        <button onClick={dark.reset}>Follow the system</button>
      </div>
    </Toggle.Provider>
  )
}
