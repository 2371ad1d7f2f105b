import { Accordion } from 'toggle-kit'

export default function Subject({ names }) {
  return (
    <Accordion>
      {names.map((name) => (
        <Accordion.Item key={name} value={name}>
          <h3>
            <Accordion.Trigger>{name}</Accordion.Trigger>
          </h3>
          <Accordion.Panel>Text</Accordion.Panel>
        </Accordion.Item>
      ))}
    </Accordion>
  )
}
