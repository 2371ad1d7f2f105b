// A server component whose root, from the mini entry, has never heard of the panel inside it.
import { TogglePanel, ToggleTrigger } from 'toggle-kit'
import { Toggle } from 'toggle-kit/mini'

export default function Page() {
  return (
    <Toggle>
      <ToggleTrigger>Languages</ToggleTrigger>
      <TogglePanel id="languages">Welsh</TogglePanel>
    </Toggle>
  )
}
