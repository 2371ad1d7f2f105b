import { Toggle } from '@base-ui/react/toggle'
import { ToggleGroup } from '@base-ui/react/toggle-group'

export default function Subject({ names }) {
  return (
    <ToggleGroup multiple>
      {names.map((name) => (
        <Toggle key={name} value={name}>
          {name}
        </Toggle>
      ))}
    </ToggleGroup>
  )
}
