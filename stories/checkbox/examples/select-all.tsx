import { ToggleGroup } from 'toggle-kit'

export function Topics() {
  return (
    <ToggleGroup multiple name="topics" defaultValue={['Mentions']} aria-label="Topics">
      <label>
        <ToggleGroup.All /> All topics
      </label>
      {['Mentions', 'Replies', 'Releases'].map((topic) => (
        <label key={topic}>
          <ToggleGroup.Checkbox value={topic} /> {topic}
        </label>
      ))}
    </ToggleGroup>
  )
}
