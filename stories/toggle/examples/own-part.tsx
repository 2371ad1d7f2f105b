import { Toggle, useToggleContext, type ToggleOptions } from 'toggle-kit'

function Presence() {
  const { on } = useToggleContext()
  return (
    <span>
      <span aria-hidden style={{ color: on ? '#16a34a' : 'gray' }}>
        ●
      </span>{' '}
      {on ? 'Available' : 'Away'}
    </span>
  )
}

export function Status(props: ToggleOptions) {
  return (
    <Toggle {...props}>
      <div className="card">
        <div className="setting">
          <Presence />
          <Toggle.Button aria-label="Available" />
        </div>
      </div>
    </Toggle>
  )
}
