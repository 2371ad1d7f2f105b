import { Toggle, useOptimisticToggle } from 'toggle-kit'

// Stands in for a request. This server refuses to turn backups off.
async function save(on: boolean) {
  await new Promise((resolve) => setTimeout(resolve, 1000))
  if (!on) throw new Error('Backups cannot be turned off.')
}

export function Backups() {
  const backups = useOptimisticToggle({ save })
  return (
    <Toggle.Provider value={backups}>
      <Toggle.Switch>Nightly backups</Toggle.Switch>
      {backups.error instanceof Error && <p role="alert">{backups.error.message}</p>}
    </Toggle.Provider>
  )
}
