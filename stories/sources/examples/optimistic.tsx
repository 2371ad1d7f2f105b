import { useState } from 'react'
import { Toggle, useOptimisticToggle } from 'toggle-kit'

export function Backups({ latency = 1000, fail = false }) {
  const [server, setServer] = useState(false)

  // Stands in for a request.
  async function save(on: boolean) {
    await new Promise((resolve) => setTimeout(resolve, latency))
    if (fail) throw new Error('offline')
    setServer(on)
  }

  const backups = useOptimisticToggle({ on: server, save })
  return (
    <Toggle.Provider value={backups}>
      <div className="card">
        <label className="setting">
          Nightly backups <Toggle.Switch />
        </label>
        <output>{backups.pending ? 'Saving…' : `The server has: ${server ? 'on' : 'off'}`}</output>
        {backups.error !== undefined && <p role="alert">Could not save. Try again.</p>}
      </div>
    </Toggle.Provider>
  )
}
