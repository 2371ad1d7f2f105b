import { useState } from 'react'
import { Accordion } from 'toggle-kit'

const DETAILS = { Material: 'Merino wool.', Care: 'Wash by hand, and dry flat.' }

export function Product() {
  const [open, setOpen] = useState<string[]>([])
  return (
    <>
      <button onClick={() => setOpen(Object.keys(DETAILS))}>Expand all</button>
      <Accordion multiple value={open} onValueChange={setOpen}>
        {Object.entries(DETAILS).map(([title, text]) => (
          <Accordion.Item key={title} value={title}>
            <h3>
              <Accordion.Trigger>{title}</Accordion.Trigger>
            </h3>
            <Accordion.Panel>{text}</Accordion.Panel>
          </Accordion.Item>
        ))}
      </Accordion>
    </>
  )
}
