import { useState } from 'react'
import { Toggle } from 'toggle-kit'

export function Lights({ disabled = false, readOnly = false }) {
  const [on, setOn] = useState(false)
  return (
    <div className="card">
      {['By the door', 'By the bed'].map((place) => (
        <Toggle key={place} on={on} onToggle={setOn} disabled={disabled} readOnly={readOnly}>
          <label className="setting">
            {place} <Toggle.Switch />
          </label>
        </Toggle>
      ))}
      <output>The light is {on ? 'on' : 'off'}</output>
    </div>
  )
}
