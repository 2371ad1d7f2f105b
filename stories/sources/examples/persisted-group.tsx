import { ToggleGroup, usePersistedGroup } from 'toggle-kit'

const COLUMNS = ['Name', 'Size', 'Modified'] as const

export function Columns() {
  const columns = usePersistedGroup('columns', { defaultValue: ['Name'], values: COLUMNS })
  return (
    <ToggleGroup multiple value={columns.value} onValueChange={columns.set} aria-label="Columns">
      {COLUMNS.map((column) => (
        <ToggleGroup.Checkbox key={column} value={column}>
          {column}
        </ToggleGroup.Checkbox>
      ))}
    </ToggleGroup>
  )
}
