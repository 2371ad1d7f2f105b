import { useActionState, useState } from 'react'
import { Switch } from 'toggle-kit'

export function Publish() {
  const [on, setOn] = useState(false)
  const [sent, action] = useActionState(
    (earlier: boolean[], data: FormData) => [...earlier, data.has('public')],
    [],
  )
  return (
    <form className="card" action={action}>
      <label className="setting">
        Public profile <Switch name="public" checked={on} onToggle={setOn} />
      </label>
      <button>Save</button>
      <p role="status">Sent: {sent.join(', ') || 'nothing yet'}</p>
    </form>
  )
}
