'use client'

import { clsx } from 'clsx'
import { forwardRef, type AriaRole, type ComponentPropsWithoutRef, type ReactNode } from 'react'
import { useScope } from './context.js'

/** The props of `Toggle.Button`: those of a `<button>`. */
export interface ToggleButtonProps extends ComponentPropsWithoutRef<'button'> {
  /** The label. Without one, the button is a switch that shows "On" or "Off". */
  children?: ReactNode
  /** With `"switch"`, the state is announced by `aria-checked` instead of `aria-pressed`. */
  role?: AriaRole | undefined
}

/** A `<button>` that flips the toggle. */
export const ToggleButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToggleButtonProps>(
  function ToggleButton({ children, className, ...props }, ref) {
    const { toggle } = useScope('<Toggle.Button>')
    const bare = children === undefined
    const role = props.role ?? (bare ? 'switch' : undefined)
    return (
      <button
        {...toggle.getButtonProps({ ...props, role })}
        ref={ref}
        className={clsx('tk-button', className)}
      >
        {bare ? (toggle.on ? 'On' : 'Off') : children}
      </button>
    )
  },
)
