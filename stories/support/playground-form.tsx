import type { Decorator } from '@storybook/react-vite'
import { useState, type ReactNode, type SubmitEvent } from 'react'

const HINT = 'Press Submit to see what the form sends.'

function PlaygroundForm({ children }: { children: ReactNode }) {
  const [result, setResult] = useState(HINT)
  function showEntries(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const entries = [...new FormData(event.currentTarget)].map(
      ([name, value]) => `${name}=${value}`,
    )
    setResult(`Submitted: ${entries.join(', ') || 'no entries'}`)
  }
  return (
    <form
      onSubmit={showEntries}
      onInvalid={() => setResult('Not submitted: a choice is required.')}
      onReset={() => setResult(HINT)}
    >
      {children}
      <div>
        <button>Submit</button>
        <button type="reset">Reset</button>
      </div>
      <p role="status">{result}</p>
    </form>
  )
}

/** Puts a playground in a form, where `name`, `value`, `offValue` and `required` can be seen. */
export const withForm: Decorator = (Story) => (
  <PlaygroundForm>
    <Story />
  </PlaygroundForm>
)
