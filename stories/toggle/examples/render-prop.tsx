import { Toggle } from 'toggle-kit'

export function Star() {
  return (
    <Toggle>
      {({ on, getButtonProps }) => (
        <button {...getButtonProps({ 'aria-label': 'Star' })}>{on ? '★' : '☆'}</button>
      )}
    </Toggle>
  )
}
