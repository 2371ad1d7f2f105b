import { startTransition, useActionState, useOptimistic, useState } from 'react'
import { Field, Switch } from 'toggle-kit'

const TOPICS = {
  Mentions: 'Someone names you in a comment.',
  Replies: 'Someone answers your comment.',
  Releases: 'A project that you follow ships.',
}

type Settings = Record<string, boolean>
const merge = (settings: Settings, changes: Settings) => ({ ...settings, ...changes })
const setAll = (on: boolean) => Object.fromEntries(Object.keys(TOPICS).map((topic) => [topic, on]))

// Stands in for a slow server, which fails every third request.
let requests = 0
async function send(settings: Settings) {
  await new Promise((resolve) => setTimeout(resolve, 800))
  if (++requests % 3 === 0) throw new Error('The server is busy.')
  return settings
}

export function Notifications() {
  const [error, setError] = useState('')
  // Saves run one at a time, and each builds on the last one that succeeded.
  const [saved, save, isSaving] = useActionState(async (last: Settings, changes: Settings) => {
    try {
      return await send(merge(last, changes))
    } catch {
      setError('A change could not be saved. Try again.')
      return last
    }
  }, setAll(true))
  const [settings, show] = useOptimistic(saved, merge)

  function change(changes: Settings) {
    setError('')
    startTransition(() => {
      show(changes)
      save(changes)
    })
  }

  const isAnyOn = Object.values(settings).includes(true)
  return (
    <div style={{ maxWidth: '24rem' }}>
      <Field
        label={<b>Notifications</b>}
        className="tk-row"
        style={{ borderBottom: '1px solid #8886', marginBottom: '0.5rem' }}
      >
        <Switch checked={isAnyOn} onToggle={(on) => change(setAll(on))} />
      </Field>
      {Object.entries(TOPICS).map(([topic, description]) => (
        <Field key={topic} label={topic} description={description} className="tk-row">
          <Switch checked={settings[topic]} onToggle={(on) => change({ [topic]: on })} />
        </Field>
      ))}
      <p role="status" style={{ marginBottom: 0 }}>
        {error ? (
          <span className="tk-error">{error}</span>
        ) : (
          <span className="tk-description">{isSaving ? 'Saving…' : 'Saved'}</span>
        )}
      </p>
    </div>
  )
}
