import { useRef, useState } from 'react'
import { Switch } from 'toggle-kit'

export function Autosave() {
  const [saved, setSaved] = useState(false)
  const timer = useRef(0)
  function submitSoon(form: HTMLFormElement) {
    clearTimeout(timer.current)
    timer.current = window.setTimeout(() => form.isConnected && form.requestSubmit(), 300)
  }
  return (
    <form
      action={(data) => setSaved(data.has('digest'))}
      onChange={(event) => submitSoon(event.currentTarget)}
    >
      <Switch name="digest" defaultChecked={saved}>
        Weekly digest
      </Switch>
      <p>Saved as {saved ? 'on' : 'off'}</p>
    </form>
  )
}
