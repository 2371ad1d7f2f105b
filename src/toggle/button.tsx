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

const bareProps = (props: ToggleButtonProps, on: boolean): ToggleButtonProps => ({
  ...props,
  role: props.role ?? 'switch',
  children: on ? 'On' : 'Off',
})

/** A `<button>` that flips the toggle. */
export const ToggleButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToggleButtonProps>(
  function ToggleButton(props, ref) {
    const { toggle } = useScope('<Toggle.Button>')
    const own = props.children === undefined ? bareProps(props, toggle.on) : props
    return (
      <button
        {...toggle.getButtonProps(own)}
        ref={ref}
        className={clsx('tk-button', props.className)}
      />
    )
  },
)
