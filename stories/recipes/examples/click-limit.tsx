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
        <>
          <Toggle.Switch>Changes left: {left}</Toggle.Switch>
          <button
            onClick={() => {
              reset()
              setLeft(3)
            }}
          >
            Reset
          </button>
        </>
      )}
    </Toggle>
  )
}
