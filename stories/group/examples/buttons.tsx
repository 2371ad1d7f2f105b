import { ToggleGroup } from 'toggle-kit'

export function TextStyle() {
  return (
    <ToggleGroup multiple defaultValue={['bold']} aria-label="Text style">
      <ToggleGroup.Button value="bold">Bold</ToggleGroup.Button>
      <ToggleGroup.Button value="italic">Italic</ToggleGroup.Button>
    </ToggleGroup>
  )
}
