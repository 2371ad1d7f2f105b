import { Checkbox } from '@ariakit/react'

export default function Subject({ name, on, onChange }) {
  return (
    <Checkbox
      aria-label={name}
      name={name}
      checked={on}
      onChange={({ target }) => onChange(target.checked)}
    />
  )
}
