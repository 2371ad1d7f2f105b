import { useState } from 'react'
import { Toggle } from 'toggle-kit'

export function ClickLimit() {
  const [left, setLeft] = useState(3)
  return (
    <Toggle
      stateReducer={(state, changes, { type }) => (left > 0 || type === 'RESET' ? changes : state)}
      onToggle={() => setLeft((count) => count - 1)}
    >
      {({ reset }) => (
        <div style={{ display: 'grid', justifyItems: 'start', gap: '1rem' }}>
          <Toggle.Switch>Changes left: {left}</Toggle.Switch>
          <button
            className="tk-button"
            onClick={() => {
              reset()
              setLeft(3)
            }}
          >
            Reset
          </button>
        </div>
      )}
    </Toggle>
  )
}
