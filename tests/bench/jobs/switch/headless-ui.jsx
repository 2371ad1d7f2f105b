import { Switch } from '@headlessui/react'

export default function Subject({ name, on, onChange }) {
  return (
    <Switch aria-label={name} name={name} checked={on} onChange={onChange}>
      <span />
    </Switch>
  )
}
