import { Toggle } from 'toggle-kit'

export function Alerts() {
  return (
    <Toggle>
      <Toggle.On>
        <p>Alerts are on</p>
      </Toggle.On>
      <Toggle.Off>
        <p>Alerts are off</p>
      </Toggle.Off>
      <Toggle.Button aria-label="Alerts" />
    </Toggle>
  )
}
