import { Switch } from '@base-ui/react/switch'

export default function Subject({ name, on, onChange }) {
  return (
    <Switch.Root aria-label={name} name={name} checked={on} onCheckedChange={onChange}>
      <Switch.Thumb />
    </Switch.Root>
  )
}
