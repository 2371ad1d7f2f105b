import { Collapsible } from '@base-ui/react/collapsible'

export default function Subject({ names }) {
  return names.map((name) => (
    <Collapsible.Root key={name}>
      <Collapsible.Trigger>{name}</Collapsible.Trigger>
      <Collapsible.Panel hiddenUntilFound>Text</Collapsible.Panel>
    </Collapsible.Root>
  ))
}
