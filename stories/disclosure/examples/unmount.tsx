import { Toggle } from 'toggle-kit'

export function Reply() {
  return (
    <Toggle>
      <Toggle.Trigger>Reply</Toggle.Trigger>
      <Toggle.Panel unmountOnHide>
        <input aria-label="Your reply" placeholder="Closing discards this" />
      </Toggle.Panel>
    </Toggle>
  )
}
