import { ToggleGroup } from 'toggle-kit'

export function Days() {
  return (
    <ToggleGroup multiple shiftSelect aria-label="Days">
      {['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'].map((day) => (
        <ToggleGroup.Checkbox key={day} value={day}>
          {day}
        </ToggleGroup.Checkbox>
      ))}
    </ToggleGroup>
  )
}
