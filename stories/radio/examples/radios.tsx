import { ToggleGroup } from 'toggle-kit'

export function Shipping() {
  return (
    <ToggleGroup single name="shipping" defaultValue="Post" role="radiogroup" aria-label="Shipping">
      {['Post', 'Courier', 'Collect in the shop'].map((way) => (
        <div key={way}>
          <label>
            <ToggleGroup.Radio value={way} /> {way}
          </label>
        </div>
      ))}
    </ToggleGroup>
  )
}
