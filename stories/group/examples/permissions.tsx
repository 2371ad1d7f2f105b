import { Toggle, ToggleGroup } from 'toggle-kit'

const SECTIONS = {
  Documents: ['Read documents', 'Edit documents', 'Share documents'],
  Billing: ['See invoices', 'Change the plan'],
}

export function Permissions() {
  return (
    <ToggleGroup
      multiple
      defaultValue={['Read documents']}
      className="card"
      aria-label="Permissions"
    >
      <label className="row">
        <ToggleGroup.All values={Object.values(SECTIONS).flat()} /> <strong>Everything</strong>
      </label>
      {Object.entries(SECTIONS).map(([section, rights]) => (
        <div key={section} className="branch">
          <label className="row">
            <ToggleGroup.All values={rights} /> <strong>{section}</strong>
          </label>
          <div className="branch">
            {rights.map((right) => (
              <ToggleGroup.Item key={right} value={right}>
                <label className="setting">
                  {right} <Toggle.Switch />
                </label>
              </ToggleGroup.Item>
            ))}
          </div>
        </div>
      ))}
    </ToggleGroup>
  )
}
