import type { ButtonHTMLAttributes, ChangeEvent, InputHTMLAttributes, MouseEvent } from 'react'
import { dispatch, seenOn, type Core } from './core.js'
import type { ToggleStatus } from './types.js'
import { checkPressable, checkPressableSoon } from './warnings.js'

// Orca says nothing for aria-readonly on a switch, a checkbox or a radio.
const READ_ONLY = { 'aria-readonly': true, 'aria-description': 'Read-only' }

/** Only the attributes that hold: React walks every prop it is given, undefined or not. */
export function stateAttributes(
  { on, disabled, readOnly, pending }: ToggleStatus,
  own: { disabled?: boolean | undefined; readOnly?: boolean | undefined } = {},
) {
  const attributes: Record<string, unknown> = on ? { 'data-on': '' } : { 'data-off': '' }
  if (own.disabled || disabled) attributes['data-disabled'] = ''
  if (own.readOnly || readOnly) attributes['data-readonly'] = ''
  if (pending) Object.assign(attributes, { 'data-pending': '', 'aria-busy': true })
  return attributes
}

export function buttonProps(
  core: Core,
  status: ToggleStatus,
  props: ButtonHTMLAttributes<HTMLElement> = {},
) {
  if (process.env.NODE_ENV !== 'production') checkPressableSoon()
  const { role = '' } = props
  const disabled = props.disabled || status.disabled
  const own = stateAttributes(status, props)
  own.type = 'button'
  own[/switch|checkbox|radio/.test(role) ? 'aria-checked' : 'aria-pressed'] = status.on
  // ARIA has no read-only button. The nearest is aria-disabled, which keeps the tab stop.
  if (status.readOnly) Object.assign(own, role === 'switch' ? READ_ONLY : { 'aria-disabled': true })
  // On a reload, Firefox would enable it if it was enabled before.
  if (disabled) own.autoComplete = 'off'

  return Object.assign(own, props, {
    disabled,
    onClick(event: MouseEvent<HTMLElement>) {
      if (process.env.NODE_ENV !== 'production') checkPressable(event?.currentTarget)
      props.onClick?.(event)
      if (!disabled && !event.defaultPrevented) dispatch(core, { type: 'TOGGLE', event })
    },
  })
}

export function inputProps(
  core: Core,
  status: ToggleStatus,
  props: InputHTMLAttributes<HTMLInputElement> = {},
) {
  const readOnly = props.readOnly || status.readOnly
  const own = stateAttributes(status, props)
  if (readOnly) Object.assign(own, READ_ONLY)
  // On Back, the browser would restore a value that the toggle does not have.
  own.autoComplete = 'off'

  return Object.assign(own, props, {
    type: 'checkbox',
    checked: status.on,
    disabled: props.disabled || status.disabled,
    onChange(event: ChangeEvent<HTMLInputElement>) {
      const { target } = event
      // React fires onChange even after onClick cancelled, and only the native event shows that.
      const allowed = () => !readOnly && !event.nativeEvent.defaultPrevented
      try {
        if (allowed()) props.onChange?.(event)
        if (allowed() && target.checked !== seenOn(core)) dispatch(core, { type: 'TOGGLE', event })
      } finally {
        // Handlers further up must not read a change that was refused.
        target.checked = seenOn(core)
      }
    },
  })
}
