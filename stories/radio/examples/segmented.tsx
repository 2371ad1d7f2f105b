import { ToggleGroup } from 'toggle-kit'

export function View() {
  return (
    <ToggleGroup single name="view" defaultValue="List" role="radiogroup" aria-label="View">
      {['List', 'Grid'].map((view) => (
        <label key={view}>
          <ToggleGroup.Radio value={view} /> {view}
        </label>
      ))}
    </ToggleGroup>
  )
}
