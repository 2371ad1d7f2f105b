import { ToggleGroup } from 'toggle-kit'

export const Unit = () => (
  <ToggleGroup single defaultValue="km" role="radiogroup" aria-label="Unit" className="tk-segments">
    <ToggleGroup.Radio value="km">Kilometres</ToggleGroup.Radio>
    <ToggleGroup.Radio value="mi">Miles</ToggleGroup.Radio>
  </ToggleGroup>
)
