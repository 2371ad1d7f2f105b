import { Toggle, type ToggleOptions } from 'toggle-kit'

export function Alerts(props: ToggleOptions) {
  return (
    <Toggle {...props}>
      <div className="card">
        <div className="setting">
          <Toggle.On>Alerts are on</Toggle.On>
          <Toggle.Off>Alerts are off</Toggle.Off>
          <Toggle.Button aria-label="Alerts" />
        </div>
      </div>
    </Toggle>
  )
}
