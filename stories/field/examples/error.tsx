import { useState } from 'react'
import { Checkbox, Field } from 'toggle-kit'

export function Terms() {
  const [accepted, setAccepted] = useState(false)
  return (
    <Field label="I accept the terms" error={!accepted && 'Accept the terms to go on.'}>
      <Checkbox checked={accepted} onToggle={setAccepted} />
    </Field>
  )
}
