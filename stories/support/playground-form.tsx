import type { Decorator } from '@storybook/react-vite'
import { useState, type ReactNode, type SubmitEvent } from 'react'

const HINT = 'Press Submit to see what the form sends.'

function PlaygroundForm({ controls, children }: { controls: string; children: ReactNode }) {
  const [result, setResult] = useState(HINT)
  // A result is out of date once a control changes. A `key` would reset the demo as well.
  const [lastControls, setLastControls] = useState(controls)
  if (controls !== lastControls) {
    setLastControls(controls)
    setResult(HINT)
  }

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
      {/* A toggle button fires no `change`, but every part fires `click`, also for a key. */}
      <div onClick={() => setResult(HINT)}>{children}</div>
      <div>
        <button>Submit</button>
        <button type="reset">Reset</button>
      </div>
      <p role="status">{result}</p>
    </form>
  )
}

/** Puts a playground in a form, where `name`, `value`, `offValue` and `required` can be seen. */
export const withForm: Decorator = (Story, { args }) => (
  <PlaygroundForm controls={JSON.stringify(args)}>
    <Story />
  </PlaygroundForm>
)
