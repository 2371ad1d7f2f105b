import { useState } from 'react'
import { Toggle } from 'toggle-kit'

export function Notes() {
  const [hasOpened, setHasOpened] = useState(false)
  return (
    <Toggle onTurnOn={() => setHasOpened(true)}>
      <Toggle.Trigger>Notes</Toggle.Trigger>
      <Toggle.Panel>
        {hasOpened && <input aria-label="Note" placeholder="Closing keeps this" />}
      </Toggle.Panel>
    </Toggle>
  )
}
