import { useState, type ChangeEvent } from 'react'
import { ToggleGroup } from 'toggle-kit'

export function Toppings() {
  const [news, setNews] = useState('No change yet')
  const report = ({ target }: ChangeEvent<HTMLInputElement>) =>
    setNews(`${target.value} ${target.checked ? 'added' : 'removed'}`)
  return (
    <ToggleGroup multiple aria-label="Toppings">
      {['Olives', 'Capers'].map((topping) => (
        <ToggleGroup.Checkbox key={topping} value={topping} onChange={report}>
          {topping}
        </ToggleGroup.Checkbox>
      ))}
      <output>{news}</output>
    </ToggleGroup>
  )
}
