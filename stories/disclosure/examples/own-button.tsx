import type { ComponentProps } from 'react'
import { Toggle } from 'toggle-kit'

// Stands in for your design system's button.
const Button = (props: ComponentProps<'button'>) => <button {...props} />

export function Order() {
  return (
    <Toggle>
      <div className="card">
        <div>
          <div className="setting">
            <strong>Order 4189</strong>
            <Toggle.Trigger render={(props) => <Button {...props} />}>Details</Toggle.Trigger>
          </div>
          <Toggle.Panel>Shipped on Monday, in two parcels.</Toggle.Panel>
        </div>
      </div>
    </Toggle>
  )
}
