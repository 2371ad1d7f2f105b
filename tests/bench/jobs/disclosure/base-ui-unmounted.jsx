import { Collapsible } from '@base-ui/react/collapsible'

export default function Subject({ names }) {
  return names.map((name) => (
    <Collapsible.Root key={name}>
      <Collapsible.Trigger>{name}</Collapsible.Trigger>
      <Collapsible.Panel>Text</Collapsible.Panel>
    </Collapsible.Root>
  ))
}
