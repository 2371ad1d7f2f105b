import type { ButtonHTMLAttributes, ChangeEvent, InputHTMLAttributes, MouseEvent } from 'react'
import { dispatch, type Core } from './core.js'
import type { StateAttributes, ToggleStatus } from './types.js'

const flag = (holds: boolean) => (holds ? '' : undefined)

export function stateAttributes(
  { on, disabled, readOnly, pending }: ToggleStatus,
  own: { disabled?: boolean | undefined; readOnly?: boolean | undefined } = {},
): StateAttributes {
  return {
    'data-on': flag(on),
    'data-off': flag(!on),
    'data-disabled': flag(own.disabled || disabled),
    'data-readonly': flag(own.readOnly || readOnly),
    'data-pending': flag(pending),
    'aria-busy': pending || undefined,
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
    'aria-readonly': readOnly || undefined,
    ...stateAttributes(status, props),
    ...props,
    type: 'checkbox',
    checked: status.on,
    disabled: props.disabled || status.disabled,
    onChange(event: ChangeEvent<HTMLInputElement>) {
      // React fires onChange even after onClick cancelled, and only the native event shows that.
      const { target, nativeEvent } = event
      if (readOnly) event.preventDefault()
      if (!nativeEvent.defaultPrevented) props.onChange?.(event)
      if (!nativeEvent.defaultPrevented && target.checked !== core.source.get()) {
        dispatch(core, { type: 'TOGGLE', event })
      }
      // Handlers further up must not read a change that was refused.
      target.checked = core.source.get()
    },
  }
}
