import { Switch } from '@ark-ui/react/switch'

export default function Subject({ name, on, onChange }) {
  return (
    <Switch.Root name={name} checked={on} onCheckedChange={({ checked }) => onChange(checked)}>
      <Switch.Control>
        <Switch.Thumb />
      </Switch.Control>
      <Switch.HiddenInput aria-label={name} />
    </Switch.Root>
  )
}
