import { Switch } from 'toggle-kit'

export default function Subject({ name, on, onChange }) {
  return <Switch aria-label={name} name={name} checked={on} onToggle={onChange} />
}
