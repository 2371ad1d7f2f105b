import { Toggle } from 'toggle-kit'

export function Accept() {
  return (
    <Toggle stateReducer={(state, changes) => (changes.on ? changes : state)}>
      <Toggle.Button>Accept for good</Toggle.Button>
    </Toggle>
  )
}
