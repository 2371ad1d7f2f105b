import { startTransition, useActionState, useOptimistic } from 'react'
import { Field, Switch } from 'toggle-kit'

const TOPICS = {
  Mentions: 'Someone names you in a comment.',
  Replies: 'Someone answers your comment.',
  Releases: 'A project that you follow ships.',
}

type Settings = Record<string, boolean>
const setAll = (on: boolean) => Object.fromEntries(Object.keys(TOPICS).map((topic) => [topic, on]))
const list = new Intl.ListFormat('en')

// Stands in for a slow server, which fails every third request.
let requests = 0
async function send(settings: Settings) {
  await new Promise((resolve) => setTimeout(resolve, 800))
  if (++requests % 3 === 0) throw new Error('The server is busy.')
  return settings
}

// A setting that differs from what the user last asked for is one whose save has failed.
type State = { settings: Settings; wanted: Settings }
const ALL_ON: State = { settings: setAll(true), wanted: setAll(true) }

const apply = ({ settings, wanted }: State, changes: Settings) => ({
  settings: { ...settings, ...changes },
  wanted: { ...wanted, ...changes },
})

async function trySave(last: State, changes: Settings) {
  const next = apply(last, changes)
  try {
    return { ...next, settings: await send(next.settings) }
  } catch {
    return { ...next, settings: last.settings }
  }
}

export function Notifications() {
  // Saves run one at a time, and each builds on the last one that succeeded.
  const [saved, save, isSaving] = useActionState(trySave, ALL_ON)
  const [{ settings, wanted }, show] = useOptimistic(saved, apply)

  function change(changes: Settings) {
    startTransition(() => {
      show(changes)
      save(changes)
    })
  }

  const failed = Object.keys(TOPICS).filter((topic) => settings[topic] !== wanted[topic])
  const error = failed.length > 0 && `${list.format(failed)} could not be saved. Try again.`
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
        <span className="tk-error">{error}</span>
        <span className="tk-description">{isSaving ? 'Saving…' : !error && 'Saved'}</span>
      </p>
    </div>
  )
}
