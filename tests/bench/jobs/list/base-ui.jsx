import { Checkbox } from '@base-ui/react/checkbox'
import { CheckboxGroup } from '@base-ui/react/checkbox-group'
import { useState } from 'react'

export default function Subject({ names }) {
  const [chosen, setChosen] = useState([])
  return (
    <CheckboxGroup value={chosen} onValueChange={setChosen} allValues={names}>
      <Checkbox.Root parent>
        <Checkbox.Indicator />
      </Checkbox.Root>
      {names.map((name) => (
        <Checkbox.Root key={name} name="ids" value={name}>
          <Checkbox.Indicator />
        </Checkbox.Root>
      ))}
    </CheckboxGroup>
  )
}
