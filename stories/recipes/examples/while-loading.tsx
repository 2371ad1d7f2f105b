import { useState } from 'react'
import { Toggle } from 'toggle-kit'

export function Sync() {
  const [loading, setLoading] = useState(false)
  function load() {
    setLoading(true)
    setTimeout(() => setLoading(false), 2000)
  }
  return (
    <Toggle
      onTurnOn={load}
      stateReducer={(state, changes) => (loading && !changes.on ? state : changes)}
    >
      <Toggle.Switch>Sync files</Toggle.Switch>
      <p role="status">{loading ? 'Loading. It stays on until done.' : 'Idle'}</p>
    </Toggle>
  )
}
