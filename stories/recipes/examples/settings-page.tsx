import { Field, Fieldset, Switch } from 'toggle-kit'

export function Settings() {
  return (
    <Fieldset label="Privacy" style={{ maxWidth: '28rem' }}>
      <Field label="Public profile" description="Anyone can see your work." className="tk-row">
        <Switch defaultChecked />
      </Field>
      <Field label="Read receipts" description="Say when you read a message." className="tk-row">
        <Switch />
      </Field>
      <Field label="Audit log" description="Your organisation keeps this on." className="tk-row">
        <Switch defaultChecked disabled />
      </Field>
    </Fieldset>
  )
}
