'use client'

import { forwardRef, type ChangeEvent, type ComponentPropsWithoutRef } from 'react'
import { checkSwitch } from '../core/warnings.js'
import { hasChangeListener } from '../form/change-listener.js'
import { waitForClick } from '../form/keep-click.js'
import { useSwitchRef } from '../form/use-switch-ref.js'

/** The props of `Switch`: those of a checkbox, and `onToggle` and `offValue`. */
export interface SwitchProps extends Omit<
  ComponentPropsWithoutRef<'input'>,
  'children' | 'onToggle'
> {
  /** The value to show. It makes the switch controlled, and a form reset does not change it. */
  checked?: boolean | undefined
  /**
   * The value to start with, and to return to when the form is reset.
   * @default false
   */
  defaultChecked?: boolean | undefined
  /** Called after `onChange`, with the new value. */
  onToggle?: ((on: boolean) => void) | undefined
  /** What the form submits while it is off. Without it, off submits nothing. */
  offValue?: string | undefined
  /**
   * Ignores presses, and stays in the tab order and the form data.
   * @default false
   */
  readOnly?: boolean | undefined
}

/** One native checkbox with `role="switch"`. It needs no `<Toggle>`. */
export const Switch = /* @__PURE__ */ forwardRef<HTMLInputElement, SwitchProps>(function Switch(
  { onToggle, offValue, ...props },
  ref,
) {
  if (process.env.NODE_ENV !== 'production') checkSwitch(props, onToggle)
  const { checked, readOnly, className } = props
  const hasListener = !!onToggle || hasChangeListener(props)

  function handleChange(event: ChangeEvent<HTMLInputElement>) {
    const { target, nativeEvent } = event
    const on = target.checked
    waitForClick(target)
    // Browsers ignore `readonly` on a checkbox, and React calls onChange even for a cancelled click.
    const isAllowed = () => !readOnly && !nativeEvent.defaultPrevented
    if (isAllowed()) props.onChange?.(event)
    if (isAllowed()) onToggle?.(on)
    // Undoes a refused change before the event bubbles, so the form's handlers read the old value.
    else target.checked = !on
  }

  return (
    <input
      role="switch"
      aria-readonly={readOnly}
      // The Orca screen reader ignores aria-readonly on a switch.
      aria-description={readOnly ? 'Read-only' : undefined}
      {...props}
      type="checkbox"
      autoComplete={props.autoComplete ?? (hasListener ? 'off' : undefined)}
      className={className ? `tk-switch ${className}` : 'tk-switch'}
      onChange={handleChange}
      ref={useSwitchRef({ checked, offValue, hasListener }, props.defaultChecked, ref)}
    />
  )
})
