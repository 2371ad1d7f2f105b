import { useState } from 'react'
import { Toggle, type ToggleAction, type ToggleOptions } from 'toggle-kit'

export function Logged({ onToggle, ...props }: ToggleOptions) {
  const [last, setLast] = useState('No call yet')
  function log(on: boolean, action: ToggleAction) {
    setLast(`onToggle(${on}, { type: '${action.type}' })`)
    onToggle?.(on, action)
  }
  return (
    <Toggle {...props} onToggle={log}>
      {({ reset }) => (
        <div className="card">
          <div className="row">
            <Toggle.Button>Subscribe</Toggle.Button>
            <button onClick={reset}>Reset</button>
          </div>
          <output>{last}</output>
        </div>
      )}
    </Toggle>
  )
}
