import { Indicator, Root } from '@radix-ui/react-checkbox'
import { useState } from 'react'

export default function Subject({ names }) {
  const [chosen, setChosen] = useState(() => new Set())
  const setAll = (on) => setChosen(new Set(on ? names : []))
  const setOne = (name, on) =>
    setChosen(new Set(names.filter((it) => (it === name ? on : chosen.has(it)))))
  return (
    <div role="group">
      <Root checked={chosen.size === names.length} onCheckedChange={setAll}>
        <Indicator />
      </Root>
      {names.map((name) => (
        <Root
          key={name}
          name="ids"
          value={name}
          checked={chosen.has(name)}
          onCheckedChange={(on) => setOne(name, on)}
        >
          <Indicator />
        </Root>
      ))}
    </div>
  )
}
