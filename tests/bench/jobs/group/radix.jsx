import { Item, Root } from '@radix-ui/react-toggle-group'

export default function Subject({ names }) {
  return (
    <Root type="multiple">
      {names.map((name) => (
        <Item key={name} value={name}>
          {name}
        </Item>
      ))}
    </Root>
  )
}
