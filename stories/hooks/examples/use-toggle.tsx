import { useToggle } from 'toggle-kit/hooks'

export function Captions() {
  const [on, toggle] = useToggle(true)
  return <button onClick={toggle}>{on ? 'Hide captions' : 'Show captions'}</button>
}
