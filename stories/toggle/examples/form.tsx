import { useState, type SubmitEvent } from 'react'
import { Toggle, type ToggleSwitchProps } from 'toggle-kit'

export function Consent(props: ToggleSwitchProps) {
  const [sent, setSent] = useState('Nothing sent yet')
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setSent(JSON.stringify([...new FormData(event.currentTarget)]))
  }
  return (
    <form className="card" onSubmit={submit}>
      <Toggle>
        <label className="setting">
          Share usage data
          <Toggle.Switch name="share" value="yes" offValue="no" {...props} />
        </label>
      </Toggle>
      <div className="row">
        <button>Submit</button>
        <button type="reset">Reset</button>
      </div>
      <output>{sent}</output>
    </form>
  )
}
