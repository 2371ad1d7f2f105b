import { useState } from 'react'
import { useDisclosure } from 'toggle-kit/hooks'

export function Drawer() {
  const [visits, setVisits] = useState(0)
  const [opened, { open, close }] = useDisclosure(false, { onOpen: () => setVisits(visits + 1) })
  return (
    <>
      <div>
        <button onClick={open}>Open</button>
        <button onClick={close}>Close</button>
      </div>
      <output>
        {opened ? 'Open' : 'Closed'}. Calls of onOpen: {visits}
      </output>
    </>
  )
}
