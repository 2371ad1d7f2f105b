import type { ComponentProps } from 'react'
import { Toggle } from 'toggle-kit'

// Stands in for your design system's button.
const Button = (props: ComponentProps<'button'>) => <button {...props} />

export function Order() {
  return (
    <Toggle>
      <Toggle.Trigger render={(props) => <Button {...props} />}>Details</Toggle.Trigger>
      <Toggle.Panel>Shipped on Monday, in two parcels.</Toggle.Panel>
    </Toggle>
  )
}
