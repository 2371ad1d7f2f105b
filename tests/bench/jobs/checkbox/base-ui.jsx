import { Checkbox } from '@base-ui/react/checkbox'

export default function Subject({ name, on, onChange }) {
  return (
    <Checkbox.Root aria-label={name} name={name} checked={on} onCheckedChange={onChange}>
      <Checkbox.Indicator />
    </Checkbox.Root>
  )
}
