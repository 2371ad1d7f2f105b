import { Accordion } from '@base-ui/react/accordion'

export default function Subject({ names, open, children }) {
  return (
    <Accordion.Root multiple value={open}>
      {names.map((name) => (
        <Accordion.Item key={name} value={name}>
          <Accordion.Header>
            <Accordion.Trigger>{name}</Accordion.Trigger>
          </Accordion.Header>
          <Accordion.Panel>{children}</Accordion.Panel>
        </Accordion.Item>
      ))}
    </Accordion.Root>
  )
}
