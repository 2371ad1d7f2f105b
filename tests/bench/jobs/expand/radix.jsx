import { Content, Header, Item, Root, Trigger } from '@radix-ui/react-accordion'

export default function Subject({ names, open, children }) {
  return (
    <Root type="multiple" value={open}>
      {names.map((name) => (
        <Item key={name} value={name}>
          <Header>
            <Trigger>{name}</Trigger>
          </Header>
          <Content>{children}</Content>
        </Item>
      ))}
    </Root>
  )
}
