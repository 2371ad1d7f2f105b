import { ToggleGroup } from 'toggle-kit'

export function Topics() {
  return (
    <ToggleGroup multiple name="topics" defaultValue={['mentions']} aria-label="Topics">
      <ToggleGroup.All>All topics</ToggleGroup.All>
      <ToggleGroup.Checkbox value="mentions">Mentions</ToggleGroup.Checkbox>
      <ToggleGroup.Checkbox value="replies">Replies</ToggleGroup.Checkbox>
      <ToggleGroup.Checkbox value="releases">Releases</ToggleGroup.Checkbox>
    </ToggleGroup>
  )
}
