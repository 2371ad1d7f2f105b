import type { ButtonHTMLAttributes, ChangeEvent, InputHTMLAttributes, MouseEvent } from 'react'
import { dispatch, type Core } from './core.js'
import type { StateAttributes, ToggleStatus } from './types.js'

/** Only the attributes that hold: React walks every prop it is given, undefined or not. */
export function stateAttributes(
  { on, disabled, readOnly, pending }: ToggleStatus,
  own: { disabled?: boolean | undefined; readOnly?: boolean | undefined } = {},
): StateAttributes {
  return {
    ...(on ? { 'data-on': '' } : { 'data-off': '' }),
    ...((own.disabled || disabled) && { 'data-disabled': '' }),
    ...((own.readOnly || readOnly) && { 'data-readonly': '' }),
    ...(pending && { 'data-pending': '', 'aria-busy': true }),
  }
}

export function buttonProps(
  core: Core,
  status: ToggleStatus,
  props: ButtonHTMLAttributes<HTMLElement> = {},
) {
  const disabled = props.disabled || status.disabled
  const checkable = /switch|checkbox|radio/.test(props.role ?? '')
  return {
    type: 'button',
    [checkable ? 'aria-checked' : 'aria-pressed']: status.on,
    // ARIA has no read-only button. The nearest is aria-disabled, which keeps the tab stop.
    [props.role === 'switch' ? 'aria-readonly' : 'aria-disabled']: status.readOnly || undefined,
    ...stateAttributes(status, props),
    ...props,
    disabled,
    onClick(event: MouseEvent<HTMLElement>) {
      props.onClick?.(event)
      if (!disabled && !event.defaultPrevented) dispatch(core, { type: 'TOGGLE', event })
    },
  }
}

export function inputProps(
  core: Core,
  status: ToggleStatus,
  props: InputHTMLAttributes<HTMLInputElement> = {},
) {
  const readOnly = props.readOnly || status.readOnly
  return {
    ...stateAttributes(status, props),
    ...(readOnly && { 'aria-readonly': true }),
    ...props,
    type: 'checkbox',
    checked: status.on,
    disabled: props.disabled || status.disabled,
    onChange(event: ChangeEvent<HTMLInputElement>) {
      const { target } = event
      // React fires onChange even after onClick cancelled, and only the native event shows that.
      const allowed = () => !readOnly && !event.nativeEvent.defaultPrevented
      if (allowed()) props.onChange?.(event)
      if (allowed() && target.checked !== core.source.get()) {
        dispatch(core, { type: 'TOGGLE', event })
      }
      // Handlers further up must not read a change that was refused.
      target.checked = core.source.get()
    },
  }
}
