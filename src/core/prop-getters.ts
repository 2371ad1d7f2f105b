import type { ButtonHTMLAttributes, ChangeEvent, InputHTMLAttributes, MouseEvent } from 'react'
import { dispatch, isDisplayedOn, type ToggleCore } from './core.js'
import type { ToggleStatus } from './types.js'
import { recordCheckable } from './usage.js'
import { checkPressable, checkPressableSoon } from './warnings.js'

// The Orca screen reader ignores aria-readonly on switches, checkboxes and radios.
const READ_ONLY = { 'aria-readonly': true, 'aria-description': 'Read-only' }

/** Leaves out the attributes that do not apply, because React spends time on undefined props too. */
export function getStateAttributes(
  { on, disabled, readOnly, pending }: ToggleStatus,
  props: { disabled?: boolean | undefined; readOnly?: boolean | undefined } = {},
) {
  const attributes: Record<string, unknown> = on ? { 'data-on': '' } : { 'data-off': '' }
  if (props.disabled || disabled) attributes['data-disabled'] = ''
  if (props.readOnly || readOnly) attributes['data-readonly'] = ''
  if (pending) Object.assign(attributes, { 'data-pending': '', 'aria-busy': true })
  return attributes
}

function getAriaStateName(role: string) {
  if (role === 'tab' || role === 'option') return 'aria-selected'
  return /switch|checkbox|radio/.test(role) ? 'aria-checked' : 'aria-pressed'
}

/** Omits a false `disabled`, which would override the app's own when the props are spread. */
function mergeProps(defaults: Record<string, unknown>, props: object, disabled: boolean) {
  Object.assign(defaults, props)
  if (disabled) defaults.disabled = true
  else delete defaults.disabled
  return defaults
}

export function getButtonProps(
  core: ToggleCore,
  status: ToggleStatus,
  props: ButtonHTMLAttributes<HTMLElement> = {},
) {
  if (process.env.NODE_ENV !== 'production') checkPressableSoon()
  const { role = '' } = props
  const disabled = props.disabled || status.disabled
  const defaults = getStateAttributes(status, props)
  const ariaStateName = getAriaStateName(role)
  defaults[ariaStateName] = status.on
  if (ariaStateName === 'aria-checked') recordCheckable(core, props)
  // ARIA has no read-only button. The nearest is aria-disabled, which keeps the tab stop.
  if (status.readOnly)
    Object.assign(defaults, role === 'switch' ? READ_ONLY : { 'aria-disabled': true })
  // Firefox restores a button's enabled state on reload, unless autocomplete is off.
  if (disabled) defaults.autoComplete = 'off'

  return Object.assign(mergeProps(defaults, props, disabled), {
    type: props.type ?? 'button',
    onClick(event: MouseEvent<HTMLElement>) {
      if (process.env.NODE_ENV !== 'production') checkPressable(event?.currentTarget)
      props.onClick?.(event)
      if (!disabled && !event.defaultPrevented) dispatch(core, { type: 'TOGGLE', event })
    },
  })
}

export function getInputProps(
  core: ToggleCore,
  status: ToggleStatus,
  props: InputHTMLAttributes<HTMLInputElement> = {},
) {
  recordCheckable(core, props)
  const readOnly = props.readOnly || status.readOnly
  const defaults = getStateAttributes(status, props)
  if (readOnly) Object.assign(defaults, READ_ONLY)
  // Browsers restore form fields on Back, which would leave the checkbox and the toggle at odds.
  defaults.autoComplete = 'off'

  const inputProps = mergeProps(defaults, props, props.disabled || status.disabled)
  // `readonly` keeps the input out of validation. Others go without, as apps style `input[readonly]`.
  if (readOnly && props.required) inputProps.readOnly = true

  return Object.assign(inputProps, {
    type: 'checkbox',
    checked: status.on,
    onChange(event: ChangeEvent<HTMLInputElement>) {
      const { target } = event
      // React calls onChange even if onClick cancelled the click. Only the native event shows that.
      const isAllowed = () => !readOnly && !event.nativeEvent.defaultPrevented
      try {
        if (isAllowed()) props.onChange?.(event)
        if (isAllowed() && target.checked !== isDisplayedOn(core))
          dispatch(core, { type: 'TOGGLE', event })
      } finally {
        // Undoes a refused change before the event bubbles, so the form's handlers read the old value.
        target.checked = isDisplayedOn(core)
      }
    },
  })
}
