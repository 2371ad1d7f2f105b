import { Checkbox, Field } from 'toggle-kit'

const star = <span aria-hidden="true">*</span>

export function Age() {
  return (
    <Field label={<>I am over 18 {star}</>}>
      <Checkbox name="adult" required />
    </Field>
  )
}
