import { Content, Root, Trigger } from '@radix-ui/react-collapsible'

export default function Subject({ names }) {
  return names.map((name) => (
    <Root key={name}>
      <Trigger>{name}</Trigger>
      <Content>Text</Content>
    </Root>
  ))
}
