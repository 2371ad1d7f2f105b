import { useState } from 'react'
import { useToggle, type ToggleOptions } from 'toggle-kit'

export function Pin(props: ToggleOptions) {
  const pin = useToggle(props)
  const [clicks, setClicks] = useState(0)
  return (
    <div className="card">
      <button {...pin.getButtonProps({ onClick: () => setClicks(clicks + 1) })}>Pin</button>
      <output>
        {pin.on ? 'Pinned' : 'Not pinned'}. Calls of your onClick: {clicks}
      </output>
    </div>
  )
}
