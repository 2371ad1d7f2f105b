import { Indicator, Root } from '@radix-ui/react-checkbox'
import { Label } from '../../pages/label.jsx'
import { useSelection } from '../../pages/use-selection.js'

export default function Subject({ names, layout }) {
  const { chosen, setAll, setOne } = useSelection(names)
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
