import { ToggleGroup } from 'toggle-kit'

export const Extras = () => (
  <ToggleGroup multiple defaultValue={['wrap']} aria-label="Extras" className="tk-cards">
    <ToggleGroup.Checkbox value="wrap">Gift wrap</ToggleGroup.Checkbox>
    <ToggleGroup.Checkbox value="card">Greeting card</ToggleGroup.Checkbox>
  </ToggleGroup>
)
