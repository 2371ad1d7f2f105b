import { useState } from 'react'
import { Fieldset, ToggleGroup } from 'toggle-kit'

export function Channels() {
  const [channels, setChannels] = useState(['email'])
  const [isTouched, setIsTouched] = useState(false)
  return (
    <Fieldset
      label="Reach me by"
      description="Untick both, and then leave the list."
      error={isTouched && channels.length === 0 && 'Choose at least one.'}
      onBlur={() => setIsTouched(true)}
    >
      <ToggleGroup multiple value={channels} onValueChange={setChannels}>
        <ToggleGroup.Checkbox value="email">Email</ToggleGroup.Checkbox>
        <ToggleGroup.Checkbox value="phone">Phone</ToggleGroup.Checkbox>
      </ToggleGroup>
    </Fieldset>
  )
}
