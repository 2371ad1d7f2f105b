import { useToggle } from 'toggle-kit'

export function Pin() {
  const { on, getButtonProps } = useToggle()
  return <button {...getButtonProps({ 'aria-label': 'Pin' })}>{on ? '◆' : '◇'}</button>
}
