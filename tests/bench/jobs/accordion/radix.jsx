import { Content, Header, Item, Root, Trigger } from '@radix-ui/react-accordion'

export default function Subject({ names }) {
  return (
    <Root type="single" collapsible>
      {names.map((name) => (
        <Item key={name} value={name}>
          <Header>
            <Trigger>{name}</Trigger>
          </Header>
          <Content>Text</Content>
        </Item>
      ))}
    </Root>
  )
}
