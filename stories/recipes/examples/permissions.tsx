import { ToggleGroup } from 'toggle-kit'

const SECTIONS = {
  Documents: ['Read documents', 'Edit documents', 'Share documents'],
  Billing: ['See invoices', 'Change the plan'],
}

const branch = { marginBlockStart: '0.5rem', marginInlineStart: '2rem' }

export function Permissions() {
  return (
    <ToggleGroup multiple defaultValue={['Read documents']} aria-label="Permissions">
      <label>
        <ToggleGroup.All /> <strong>Everything</strong>
      </label>
      {Object.entries(SECTIONS).map(([section, rights]) => (
        <div key={section} style={branch}>
          <label>
            <ToggleGroup.All values={rights} /> <strong>{section}</strong>
          </label>
          {rights.map((right) => (
            <div key={right} style={branch}>
              <label>
                <ToggleGroup.Checkbox value={right} /> {right}
              </label>
            </div>
          ))}
        </div>
      ))}
    </ToggleGroup>
  )
}
