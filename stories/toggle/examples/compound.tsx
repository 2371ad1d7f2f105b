import { Toggle, type ToggleOptions } from 'toggle-kit'

export function Alerts(props: ToggleOptions) {
  return (
    <Toggle {...props}>
      <div className="card">
        <div className="setting">
          <Toggle.On>
            <span>Alerts are on</span>
          </Toggle.On>
          <Toggle.Off>
            <span>Alerts are off</span>
          </Toggle.Off>
          <Toggle.Button aria-label="Alerts" />
        </div>
      </div>
    </Toggle>
  )
}
