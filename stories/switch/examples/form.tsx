import { useState, type SubmitEvent } from 'react'
import { Switch, type SwitchProps } from 'toggle-kit'

export function Consent(props: SwitchProps) {
  const [sent, setSent] = useState('Nothing sent yet')
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setSent(JSON.stringify([...new FormData(event.currentTarget)]))
  }
  return (
    <form className="card" onSubmit={submit}>
      <label className="setting">
        Share usage data
        <Switch name="share" value="yes" offValue="no" {...props} />
      </label>
      <div className="row">
        <button>Submit</button>
        <button type="reset">Reset</button>
      </div>
      <p role="status">{sent}</p>
    </form>
  )
}
