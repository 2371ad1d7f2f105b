import { Switch } from 'toggle-kit'

export default function Subject({ name, on, onChange }) {
  return (
    <Switch name={name} checked={on} onToggle={onChange}>
      {name}
    </Switch>
  )
}
