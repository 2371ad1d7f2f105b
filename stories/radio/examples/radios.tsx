import { useState } from 'react'
import { ToggleGroup } from 'toggle-kit'

export function Shipping() {
  const [way, setWay] = useState<'post' | 'courier'>('post')
  return (
    <ToggleGroup
      single
      keepOne
      value={way}
      onValueChange={setWay}
      role="radiogroup"
      aria-label="Shipping"
    >
      <ToggleGroup.Radio value="post">Post</ToggleGroup.Radio>
      <ToggleGroup.Radio value="courier">Courier</ToggleGroup.Radio>
    </ToggleGroup>
  )
}
