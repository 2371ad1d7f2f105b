import { useState } from 'react'
import { ToggleGroup } from 'toggle-kit'

export function Alignment() {
  const [align, setAlign] = useState<'left' | 'right'>('left')
  return (
    <ToggleGroup single keepOne value={align} onValueChange={setAlign} aria-label="Alignment">
      <ToggleGroup.Button value="left">Left</ToggleGroup.Button>
      <ToggleGroup.Button value="right">Right</ToggleGroup.Button>
    </ToggleGroup>
  )
}
