import { useSelection } from '../../pages/use-selection.js'

export default function Subject({ names }) {
  const { chosen, setAll, setOne } = useSelection(names)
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
