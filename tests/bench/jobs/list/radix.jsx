import { Indicator, Root } from '@radix-ui/react-checkbox'
import { useSelection } from '../../pages/use-selection.js'

export default function Subject({ names }) {
  const { chosen, setAll, setOne } = useSelection(names)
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
