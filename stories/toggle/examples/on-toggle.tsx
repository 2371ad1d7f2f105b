import { useState } from 'react'
import { Toggle } from 'toggle-kit'

export function Subscribe() {
  const [lastCall, setLastCall] = useState('No call yet')
  return (
    <Toggle onToggle={(on, action) => setLastCall(`${on}, by ${action.type}`)}>
      <Toggle.Button>Subscribe</Toggle.Button>
      <output>{lastCall}</output>
    </Toggle>
  )
}
