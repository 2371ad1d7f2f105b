import { Toggle, useToggleContext } from 'toggle-kit'

const Status = () => <p>{useToggleContext().on ? 'Available' : 'Away'}</p>

export function Presence() {
  return (
    <Toggle>
      <Status />
      <Toggle.Button aria-label="Available" />
    </Toggle>
  )
}
