import { useState } from 'react'

export default function Subject({ names }) {
  const [chosen, setChosen] = useState(() => new Set())
  const setAll = (on) => setChosen(new Set(on ? names : []))
  const setOne = (name, on) =>
    setChosen(new Set(names.filter((it) => (it === name ? on : chosen.has(it)))))
  return (
    <div role="group">
      <input
        type="checkbox"
        checked={chosen.size === names.length}
        onChange={({ target }) => setAll(target.checked)}
      />
      {names.map((name) => (
        <input
          key={name}
          type="checkbox"
          name="ids"
          value={name}
          checked={chosen.has(name)}
          onChange={({ target }) => setOne(name, target.checked)}
        />
      ))}
    </div>
  )
}
