import { useState } from 'react'
import { ToggleGroup } from 'toggle-kit'

export function ViewSwitcher() {
  const [view, setView] = useState<'list' | 'grid'>('list')
  return (
    <div className="card">
      <ToggleGroup single keepOne value={view} onValueChange={setView} aria-label="View">
        <label>
          <ToggleGroup.Radio value="list" /> List
        </label>
        <label>
          <ToggleGroup.Radio value="grid" /> Grid
        </label>
      </ToggleGroup>
      <ul className="tiles" data-view={view}>
        {['Invoices', 'Photos', 'Contracts', 'Notes'].map((folder) => (
          <li key={folder}>{folder}</li>
        ))}
      </ul>
    </div>
  )
}
