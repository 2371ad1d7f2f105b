import { Toggle } from 'toggle-kit'

export function Locked() {
  return (
    <>
      <Toggle defaultOn disabled>
        <Toggle.Button>Disabled</Toggle.Button>
      </Toggle>
      <Toggle defaultOn readOnly>
        <Toggle.Button>Read-only</Toggle.Button>
      </Toggle>
    </>
  )
}
