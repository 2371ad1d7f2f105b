import { useId, useState, type SubmitEvent, type SyntheticEvent } from 'react'
import { Checkbox, ToggleGroup } from 'toggle-kit'

export function SignUp() {
  const errorId = useId()
  const [lacksTerms, setLacksTerms] = useState(false)
  const [sent, setSent] = useState('')
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget)), null, 2))
  }
  function showError(event: SyntheticEvent<HTMLInputElement>) {
    // The browser's own message would cover ours. Cancelling it also cancels the focus.
    event.preventDefault()
    event.currentTarget.focus()
    setLacksTerms(true)
  }
  return (
    <form onSubmit={submit}>
      <h2>Create an account</h2>
      <label>
        Email <input type="email" name="email" defaultValue="you@example.com" required />
      </label>
      <ToggleGroup single name="plan" defaultValue="Free" role="radiogroup" aria-label="Plan">
        {['Free', 'Team'].map((plan) => (
          <ToggleGroup.Radio key={plan} value={plan}>{`${plan} plan`}</ToggleGroup.Radio>
        ))}
      </ToggleGroup>
      <Checkbox name="news" value="yes" offValue="no">
        Send me the newsletter
      </Checkbox>
      <Checkbox
        name="terms"
        required
        aria-invalid={lacksTerms}
        aria-describedby={lacksTerms ? errorId : undefined}
        onInvalid={showError}
        onToggle={() => setLacksTerms(false)}
      >
        I accept the terms
      </Checkbox>
      {lacksTerms && (
        <p id={errorId} role="alert">
          Accept the terms to create your account.
        </p>
      )}
      <button>Sign up</button>
      {sent && !lacksTerms && <p role="status">{sent}</p>}
    </form>
  )
}
