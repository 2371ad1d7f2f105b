import { Toggle } from 'toggle-kit'

export default function Subject({ name, on, onChange }) {
  return (
    <Toggle on={on} onToggle={onChange}>
      <Toggle.Checkbox aria-label={name} name={name} />
    </Toggle>
  )
}
