import { useTimedToggle } from 'toggle-kit'

export function Copy() {
  const copied = useTimedToggle(1500)
  const copy = () => navigator.clipboard.writeText('npm start').then(copied.turnOn)
  return <button onClick={copy}>{copied.on ? 'Copied!' : 'Copy'}</button>
}
