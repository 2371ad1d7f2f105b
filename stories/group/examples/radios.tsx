import { ToggleGroup } from 'toggle-kit'

export function Shipping() {
  return (
    <ToggleGroup single name="shipping" defaultValue="Post" role="radiogroup" aria-label="Shipping">
      <div>
        {['Post', 'Courier', 'Collect in the shop'].map((way) => (
          <label key={way}>
            <ToggleGroup.Radio value={way} /> {way}
          </label>
        ))}
      </div>
    </ToggleGroup>
  )
}
