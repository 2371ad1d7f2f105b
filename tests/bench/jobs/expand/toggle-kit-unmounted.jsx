import { Accordion } from 'toggle-kit'

export default function Subject({ names, open, children }) {
  return (
    <Accordion multiple value={open} onValueChange={() => {}}>
      {names.map((name) => (
        <Accordion.Item key={name} value={name}>
          <h3>
            <Accordion.Trigger>{name}</Accordion.Trigger>
          </h3>
          <Accordion.Panel unmountOnHide>{children}</Accordion.Panel>
        </Accordion.Item>
      ))}
    </Accordion>
  )
}
