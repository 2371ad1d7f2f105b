import { Accordion } from '@base-ui/react/accordion'

export default function Subject({ names }) {
  return (
    <Accordion.Root hiddenUntilFound>
      {names.map((name) => (
        <Accordion.Item key={name} value={name}>
          <Accordion.Header>
            <Accordion.Trigger>{name}</Accordion.Trigger>
          </Accordion.Header>
          <Accordion.Panel>Text</Accordion.Panel>
        </Accordion.Item>
      ))}
    </Accordion.Root>
  )
}
