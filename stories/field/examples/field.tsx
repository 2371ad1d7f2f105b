import { Field, Switch } from 'toggle-kit'

export function Backups() {
  return (
    <Field label="Backups" description="Every night at two">
      <Switch name="backups" />
    </Field>
  )
}
