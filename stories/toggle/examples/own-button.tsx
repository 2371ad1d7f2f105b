import type { ComponentProps } from 'react'
import { Toggle } from 'toggle-kit'

// Stands in for your design system's button.
const Button = (props: ComponentProps<'button'>) => <button {...props} />

export function Follow() {
  return (
    <Toggle>
      <Toggle.Button render={(props) => <Button {...props} />}>Follow</Toggle.Button>
    </Toggle>
  )
}
