import { useToggle } from 'toggle-kit'

export function Pin() {
  const { getButtonProps } = useToggle()
  return <button {...getButtonProps()}>Pin</button>
}
