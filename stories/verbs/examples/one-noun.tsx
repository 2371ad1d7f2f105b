import { lock, unlock, useToggle } from 'toggle-kit/verbs'

export function Safe() {
  const safe = useToggle()
  return (
    <>
      <div>
        <button onClick={() => lock(safe)}>Lock</button>
        <button onClick={() => unlock(safe)}>Unlock</button>
      </div>
      <output>{safe.isLocked ? 'Locked' : 'Unlocked'}</output>
    </>
  )
}
