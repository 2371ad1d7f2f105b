import { ToggleGroupRadio, ToggleGroupRoot } from 'toggle-kit'

const draw = (name, text) => <ToggleGroupRadio key={name} value={name} children={text} />

export default function Subject({ names, layout }) {
  return (
    <ToggleGroupRoot single name="ids" role="radiogroup">
      {layout(names, draw)}
    </ToggleGroupRoot>
  )
}
