import { ToggleGroup } from 'toggle-kit'

const SECTIONS = {
  Documents: ['Read documents', 'Edit documents', 'Share documents'],
  Billing: ['See invoices', 'Change the plan'],
}

const branch = { display: 'grid', gap: '0.25rem', marginInlineStart: '2rem' }

export function Permissions() {
  return (
    <ToggleGroup multiple defaultValue={['Read documents']} aria-label="Permissions">
      <ToggleGroup.All>
        <strong>Everything</strong>
      </ToggleGroup.All>
      {Object.entries(SECTIONS).map(([section, rights]) => (
        <div key={section} style={branch}>
          <ToggleGroup.All values={rights}>
            <strong>{section}</strong>
          </ToggleGroup.All>
          <div style={{ marginInlineStart: '2rem' }}>
            {rights.map((right) => (
              <ToggleGroup.Checkbox key={right} value={right}>
                {right}
              </ToggleGroup.Checkbox>
            ))}
          </div>
        </div>
      ))}
    </ToggleGroup>
  )
}
