import { Checkbox } from 'toggle-kit'

export default function Subject({ name, on, onChange }) {
  return <Checkbox aria-label={name} name={name} checked={on} onToggle={onChange} />
}
