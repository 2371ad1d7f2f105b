import { close, open, toggle, useToggles } from 'toggle-kit/verbs'

export function Room() {
  const { door, lamp } = useToggles({ door: false, lamp: true })
  return (
    <>
      <div>
        <button onClick={() => open(door)}>Open</button>
        <button onClick={() => close(door)}>Close</button>
        <button onClick={() => toggle(lamp)}>Flip the lamp</button>
      </div>
      <output>
        The door is {door.isOpen ? 'open' : 'closed'}, the lamp {lamp.isOn ? 'on' : 'off'}
      </output>
    </>
  )
}
