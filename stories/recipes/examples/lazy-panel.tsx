import { useState } from 'react'
import { Toggle } from 'toggle-kit'

const input = { padding: '0.375rem', border: '1px solid #888', borderRadius: 8, font: 'inherit' }

export function Notes() {
  const [hasOpened, setHasOpened] = useState(false)
  return (
    <Toggle onTurnOn={() => setHasOpened(true)}>
      <Toggle.Trigger>Notes</Toggle.Trigger>
      <Toggle.Panel style={{ paddingInline: '0.625em' }}>
        {hasOpened && <input aria-label="Note" placeholder="Closing keeps this" style={input} />}
      </Toggle.Panel>
    </Toggle>
  )
}
