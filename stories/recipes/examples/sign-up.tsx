import { useState, type SubmitEvent, type SyntheticEvent } from 'react'
import { Checkbox, Field, Fieldset, ToggleGroup } from 'toggle-kit'

const stack = { display: 'grid', gap: '1rem', maxWidth: '24rem' }
const input = { padding: '0.375rem', border: '1px solid #888', borderRadius: 8, font: 'inherit' }
const result = { margin: 0, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } as const

function scrollIntoView(element: Element | null) {
  element?.scrollIntoView({ block: 'nearest' })
}

export function SignUp() {
  const [termsError, setTermsError] = useState('')
  const [sent, setSent] = useState('')
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget)), null, 2))
  }
  function showError(event: SyntheticEvent<HTMLInputElement>) {
    // The browser's own message would cover ours. Cancelling it also cancels the focus.
    event.preventDefault()
    event.currentTarget.focus()
    setTermsError('Accept the terms to create your account.')
  }
  return (
    <form onSubmit={submit} onChange={() => setSent('')} style={stack}>
      <h2 style={{ margin: 0 }}>Create an account</h2>
      <label style={{ display: 'grid', gap: '0.25rem' }}>
        Email{' '}
        <input type="email" name="email" defaultValue="you@example.com" required style={input} />
      </label>
      <Fieldset label="Plan">
        <ToggleGroup single name="plan" defaultValue="Free">
          <ToggleGroup.Radio value="Free">Free</ToggleGroup.Radio>
          <ToggleGroup.Radio value="Team">Team</ToggleGroup.Radio>
        </ToggleGroup>
      </Fieldset>
      <Checkbox name="news" value="yes" offValue="no">
        Send me the newsletter
      </Checkbox>
      <Field label="I accept the terms" error={termsError}>
        <Checkbox name="terms" required onInvalid={showError} onToggle={() => setTermsError('')} />
      </Field>
      <button className="tk-button">Sign up</button>
      {/* Always mounted, since a screen reader may miss a status that arrives with its text. */}
      <div role="status">
        {sent && (
          <pre ref={scrollIntoView} style={result}>
            {sent}
          </pre>
        )}
      </div>
    </form>
  )
}
