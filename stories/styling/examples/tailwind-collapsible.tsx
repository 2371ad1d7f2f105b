import type { ComponentProps } from 'react'
import { Toggle } from 'toggle-kit'

// Stands in for your design system's button.
function Button(props: ComponentProps<'button'>) {
  return <button {...props} className="rounded-md px-3 py-1.5 font-medium hover:bg-zinc-500/15" />
}

export function TailwindCollapsible() {
  return (
    <Toggle>
      {({ on }) => (
        <div
          data-state={on ? 'open' : 'closed'}
          className="group rounded-lg border border-zinc-500/30 px-4 py-2 text-sm data-[state=open]:shadow-md"
        >
          <div className="flex items-center justify-between gap-4">
            <h3 className="group-data-[state=open]:font-semibold">Order 4189</h3>
            <Toggle.Trigger render={(props) => <Button {...props} />}>Details</Toggle.Trigger>
          </div>
          <Toggle.Panel
            unmountOnHide
            className="h-(--tk-panel-height) overflow-hidden transition-[height] duration-200 data-off:h-0"
          >
            <p className="py-2">Shipped on Monday, in two parcels.</p>
          </Toggle.Panel>
        </div>
      )}
    </Toggle>
  )
}
