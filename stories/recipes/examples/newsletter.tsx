import { useState, type SubmitEvent } from 'react'
import { Switch } from 'toggle-kit'

export function Newsletter() {
  const [sent, setSent] = useState('Nothing sent yet')
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget)), null, 2))
  }
  return (
    <form className="card" onSubmit={submit}>
      <label className="field">
        Email <input type="email" name="email" defaultValue="you@example.com" required />
      </label>
      <label className="row">
        <Switch name="frequency" value="daily" offValue="weekly" /> Write to me every day
      </label>
      <label className="row">
        <Switch name="terms" required /> I accept the terms
      </label>
      <button>Subscribe</button>
      <p role="status">{sent}</p>
    </form>
  )
}
