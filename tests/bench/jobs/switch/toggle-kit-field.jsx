import { Field, Switch } from 'toggle-kit'

export default function Subject({ name, on, onChange }) {
  return (
    <Field label={name} description="A description">
      <Switch name={name} checked={on} onToggle={onChange} />
    </Field>
  )
}
