import { ToggleGroupAll, ToggleGroupCheckbox, ToggleGroupRoot } from 'toggle-kit'

const drawAll = (text) => <ToggleGroupAll children={text} />
const draw = (name, text) => <ToggleGroupCheckbox key={name} value={name} children={text} />

export default function Subject({ names, layout }) {
  return (
    <ToggleGroupRoot multiple name="ids">
      {layout(names, draw, drawAll)}
    </ToggleGroupRoot>
  )
}
