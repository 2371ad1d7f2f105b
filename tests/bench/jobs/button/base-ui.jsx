import { Toggle } from '@base-ui/react/toggle'

export default function Subject({ names }) {
  return names.map((name) => <Toggle key={name}>{name}</Toggle>)
}
