import { useState, type SubmitEvent } from 'react'
import { Field, Fieldset, ToggleGroup } from 'toggle-kit'

const PLANS = [
  { name: 'Free', price: '€0', offer: 'One person and three projects.' },
  { name: 'Team', price: '€12 a month', offer: 'Shared folders, roles and a year of history.' },
  { name: 'Business', price: '€40 a month', offer: 'Single sign-on and an audit log.' },
]

export function Plans() {
  const [chosen, setChosen] = useState('')
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setChosen(String(new FormData(event.currentTarget).get('plan')))
  }
  return (
    <form onSubmit={submit} onChange={() => setChosen('')} style={{ maxWidth: '48rem' }}>
      <Fieldset label="Choose a plan">
        <ToggleGroup single required name="plan" className="tk-cards">
          {PLANS.map(({ name, price, offer }) => (
            <Field key={name} label={`${name}, ${price}`} description={offer}>
              <ToggleGroup.Radio value={name} />
            </Field>
          ))}
        </ToggleGroup>
      </Fieldset>
      <button className="tk-button" style={{ marginTop: '1rem' }}>
        Continue
      </button>
      {/* Always mounted, since a screen reader may miss a status that arrives with its text. */}
      <p role="status">{chosen && `You chose ${chosen}`}</p>
    </form>
  )
}
