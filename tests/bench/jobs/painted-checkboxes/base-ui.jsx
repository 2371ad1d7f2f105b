import { Checkbox } from '@base-ui/react/checkbox'
import { CheckboxGroup } from '@base-ui/react/checkbox-group'
import { useState } from 'react'
import { Label } from '../../pages/label.jsx'

const drawAll = (text) => (
  <Label text={text}>
    <Checkbox.Root parent>
      <Checkbox.Indicator />
    </Checkbox.Root>
  </Label>
)

const draw = (name, text) => (
  <Label key={name} text={text}>
    <Checkbox.Root name="ids" value={name}>
      <Checkbox.Indicator />
    </Checkbox.Root>
  </Label>
)

export default function Subject({ names, layout }) {
  const [chosen, setChosen] = useState([])
  return (
    <CheckboxGroup value={chosen} onValueChange={setChosen} allValues={names}>
      {layout(names, draw, drawAll)}
    </CheckboxGroup>
  )
}
