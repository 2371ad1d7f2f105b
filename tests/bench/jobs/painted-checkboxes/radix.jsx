import { Indicator, Root } from '@radix-ui/react-checkbox'
import { useState } from 'react'
import { Label } from '../../pages/label.jsx'

export default function Subject({ names, layout }) {
  const [chosen, setChosen] = useState(() => new Set())
  const setAll = (on) => setChosen(new Set(on ? names : []))
  const setOne = (name, on) =>
    setChosen(new Set(names.filter((it) => (it === name ? on : chosen.has(it)))))
  const drawAll = (text) => (
    <Label text={text}>
      <Root checked={chosen.size === names.length} onCheckedChange={setAll}>
        <Indicator />
      </Root>
    </Label>
  )
  const draw = (name, text) => (
    <Label key={name} text={text}>
      <Root
        name="ids"
        value={name}
        checked={chosen.has(name)}
        onCheckedChange={(on) => setOne(name, on)}
      >
        <Indicator />
      </Root>
    </Label>
  )
  return <div role="group">{layout(names, draw, drawAll)}</div>
}
