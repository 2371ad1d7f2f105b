import { Toggle } from '@radix-ui/react-toggle'

export default function Subject({ names }) {
  return names.map((name) => <Toggle key={name}>{name}</Toggle>)
}
