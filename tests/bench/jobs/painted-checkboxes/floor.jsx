import { useState } from 'react'
import { Label } from '../../pages/label.jsx'

export default function Subject({ names, layout }) {
  const [chosen, setChosen] = useState(() => new Set())
  const setAll = (on) => setChosen(new Set(on ? names : []))
  const setOne = (name, on) =>
    setChosen(new Set(names.filter((it) => (it === name ? on : chosen.has(it)))))
  const drawAll = (text) => (
    <Label text={text}>
      <input
        type="checkbox"
        checked={chosen.size === names.length}
        onChange={({ target }) => setAll(target.checked)}
      />
    </Label>
  )
  const draw = (name, text) => (
    <Label key={name} text={text}>
      <input
        type="checkbox"
        name="ids"
        value={name}
        checked={chosen.has(name)}
        onChange={({ target }) => setOne(name, target.checked)}
      />
    </Label>
  )
  return <div role="group">{layout(names, draw, drawAll)}</div>
}
