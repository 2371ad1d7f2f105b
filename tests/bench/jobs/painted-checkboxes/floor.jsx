import { Label } from '../../pages/label.jsx'
import { useSelection } from '../../pages/use-selection.js'

export default function Subject({ names, layout }) {
  const { chosen, setAll, setOne } = useSelection(names)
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
