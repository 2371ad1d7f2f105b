import { ToggleGroup } from 'toggle-kit'

const SECTIONS = {
  Documents: ['Read documents', 'Edit documents', 'Share documents'],
  Billing: ['See invoices', 'Change the plan'],
}

export function Permissions() {
  return (
    <ToggleGroup multiple defaultValue={['Read documents']} aria-label="Permissions">
      <label>
        <ToggleGroup.All /> <strong>Everything</strong>
      </label>
      {Object.entries(SECTIONS).map(([section, rights]) => (
        <div key={section} style={{ marginInlineStart: '2rem' }}>
          <label>
            <ToggleGroup.All values={rights} /> <strong>{section}</strong>
          </label>
          {rights.map((right) => (
            <label key={right} style={{ marginInlineStart: '2rem' }}>
              <ToggleGroup.Checkbox value={right} /> {right}
            </label>
          ))}
        </div>
      ))}
    </ToggleGroup>
  )
}
