import { Field, Switch } from 'toggle-kit'

export function Location() {
  return (
    <Field label="Location" description="Shown on your posts" className="tk-row">
      <Switch defaultChecked />
    </Field>
  )
}
