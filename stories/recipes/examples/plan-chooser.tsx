import { useId, useState, type SubmitEvent } from 'react'
import { ToggleGroup } from 'toggle-kit'

const PLANS = [
  { name: 'Free', price: '€0', offer: 'One person and three projects.' },
  { name: 'Team', price: '€12 a month', offer: 'Shared folders, roles and a year of history.' },
  { name: 'Business', price: '€40 a month', offer: 'Single sign-on and an audit log.' },
]

export function Plans() {
  const titleId = useId()
  const [chosen, setChosen] = useState('')
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    setChosen(String(new FormData(event.currentTarget).get('plan')))
  }
  return (
    <form onSubmit={submit} style={{ maxWidth: '44rem' }}>
      <h2 id={titleId}>Choose a plan</h2>
      <ToggleGroup
        single
        required
        name="plan"
        role="radiogroup"
        aria-labelledby={titleId}
        className="tk-cards"
      >
        {PLANS.map(({ name, price, offer }) => (
          <ToggleGroup.Radio key={name} value={name}>
            <strong style={{ display: 'block' }}>{name}</strong>
            {price}
            <small style={{ display: 'block' }}>{offer}</small>
          </ToggleGroup.Radio>
        ))}
      </ToggleGroup>
      <button>Continue</button>
      {chosen && <p role="status">{`You chose ${chosen}`}</p>}
    </form>
  )
}
