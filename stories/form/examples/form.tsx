import { useState, type FormEvent } from 'react'
import { Switch, ToggleGroup } from 'toggle-kit'

export function Newsletter() {
  const [sent, setSent] = useState('Nothing sent yet')
  function send(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    setSent(JSON.stringify([...new FormData(event.currentTarget)]))
  }
  return (
    <form onSubmit={send}>
      <Switch name="weekly">Weekly email</Switch>
      <ToggleGroup multiple name="topics" defaultValue={['news']} aria-label="Topics">
        <ToggleGroup.Checkbox value="news">News</ToggleGroup.Checkbox>
        <ToggleGroup.Checkbox value="offers">Offers</ToggleGroup.Checkbox>
      </ToggleGroup>
      <button>Subscribe</button>
      <output>{sent}</output>
    </form>
  )
}
