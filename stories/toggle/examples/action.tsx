import { useActionState, useState } from 'react'
import { Toggle } from 'toggle-kit'

export function Publish() {
  const [on, setOn] = useState(false)
  const [sent, action] = useActionState(
    (earlier: boolean[], data: FormData) => [...earlier, data.has('public')],
    [],
  )
  return (
    <form className="card" action={action}>
      <Toggle on={on} onToggle={setOn}>
        <label className="setting">
          Public profile <Toggle.Switch name="public" />
        </label>
      </Toggle>
      <button>Save</button>
      <output>Sent: {sent.join(', ') || 'nothing yet'}</output>
    </form>
  )
}
