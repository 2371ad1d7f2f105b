import { useState } from 'react'
import { ToggleGroup } from 'toggle-kit'

const css = `
  .segmented { gap: 2px; width: fit-content; padding: 3px; border-radius: 11px; background: #8882; }
  .segmented > button { border-color: transparent; }
`

export function ViewSwitcher() {
  const [view, setView] = useState<('list' | 'grid')[]>(['list'])
  return (
    <div className="card">
      <style>{css}</style>
      <ToggleGroup
        keepOne
        value={view}
        onValueChange={setView}
        className="segmented"
        aria-label="View"
      >
        <ToggleGroup.Button value="list">List</ToggleGroup.Button>
        <ToggleGroup.Button value="grid">Grid</ToggleGroup.Button>
      </ToggleGroup>
      <ul className="tiles" data-view={view[0]}>
        {['Invoices', 'Photos', 'Contracts', 'Notes'].map((folder) => (
          <li key={folder}>{folder}</li>
        ))}
      </ul>
    </div>
  )
}
