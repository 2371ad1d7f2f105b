import { useState } from 'react'
import { Label } from '../../pages/label.jsx'

export default function Subject({ names, layout }) {
  const [chosen, setChosen] = useState()
  const draw = (name, text) => (
    <Label key={name} text={text}>
      <input
        type="radio"
        name="ids"
        value={name}
        checked={chosen === name}
        onChange={() => setChosen(name)}
      />
    </Label>
  )
  return <div role="radiogroup">{layout(names, draw)}</div>
}
