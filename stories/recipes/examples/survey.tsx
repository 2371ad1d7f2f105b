import { useState, type SubmitEvent } from 'react'
import { Fieldset, ToggleGroup } from 'toggle-kit'

const QUESTIONS = { speed: 'Delivery speed', packaging: 'Packaging', price: 'Value for money' }
const RATINGS = ['Poor', 'Fair', 'Good']

const css = `
  .survey { display: grid; gap: 1rem; justify-items: start; max-width: 30rem }
  .survey :is(fieldset, table) { width: 100%; border-collapse: collapse }
  .survey tr { border-bottom: 1px solid #8886 }
  .survey :is(th, td) { padding: 0.625rem 0.5rem; font-weight: normal; text-align: center }
  .survey th[scope=row] { width: 50%; padding-inline-start: 0; text-align: start }
  .survey td { position: relative }
  .survey td > label { position: absolute; inset: 0; display: grid; place-items: center }
  .survey p { margin: 0 }
`

function Question({ name, text, isChecking }: { name: string; text: string; isChecking: boolean }) {
  const [rating, setRating] = useState<string | null>(null)
  const error = isChecking && !rating ? 'Choose a rating.' : undefined
  return (
    <ToggleGroup
      single
      required
      name={name}
      onValueChange={setRating}
      render={(props) => <tr {...props} />}
    >
      <th scope="row">
        {text} {error && <span className="tk-error">{error}</span>}
      </th>
      {RATINGS.map((value) => (
        <td key={value}>
          {/* The label fills the cell, so that a click anywhere in it chooses. */}
          <label>
            <ToggleGroup.Radio
              value={value}
              aria-label={`${text}: ${value}`}
              aria-description={error}
            />
          </label>
        </td>
      ))}
    </ToggleGroup>
  )
}

export function Survey() {
  const [isChecking, setIsChecking] = useState(false)
  const [sent, setSent] = useState('')
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setIsChecking(true)
    const skipped = event.currentTarget.querySelector<HTMLElement>('input:invalid')
    if (skipped) skipped.focus()
    else setSent(`Sent: ${[...new FormData(event.currentTarget).values()].join(', ')}`)
  }
  return (
    <form noValidate onSubmit={submit} onChange={() => setSent('')} className="survey">
      <style>{css}</style>
      <Fieldset label="How was your order?">
        <table>
          <thead>
            <tr>
              <td />
              {RATINGS.map((rating) => (
                <th key={rating} scope="col">
                  {rating}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Object.entries(QUESTIONS).map(([name, text]) => (
              <Question key={name} name={name} text={text} isChecking={isChecking} />
            ))}
          </tbody>
        </table>
      </Fieldset>
      <button className="tk-button">Send</button>
      {/* Always mounted, since a screen reader may miss a status that arrives with its text. */}
      <p role="status">{sent}</p>
    </form>
  )
}
