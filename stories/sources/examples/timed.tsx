import { useTimedToggle } from 'toggle-kit'

export function CopyCommand({ ms = 1500 }) {
  const copied = useTimedToggle(ms)
  const command = 'npm start'
  const copy = () => navigator.clipboard.writeText(command).then(copied.turnOn)
  return (
    <div className="card">
      <div className="setting">
        <code>{command}</code>
        <button onClick={copy} aria-live="polite">
          {copied.on ? 'Copied!' : 'Copy'}
        </button>
      </div>
    </div>
  )
}
