// Browsers restore form fields on Back. If the app listens to a field, a restored value would look
// like a change and be saved, so such a field opts out with `autocomplete="off"`. Any other field
// keeps the restored value, as a plain checkbox does.
import type { InputHTMLAttributes } from 'react'
import type { ToggleOptions } from '../core/types.js'

/** The options of a toggle, or the props of a group. */
export type OwnerProps = ToggleOptions & { onValueChange?: unknown }

/**
 * Whether the app controls an input, is told of its changes or can refuse them. Any
 * `autoComplete` prop counts too, because it asks for restored values and early clicks to be reported.
 */
export function hasInputListener(props: InputHTMLAttributes<HTMLInputElement>): boolean {
  const { checked, onChange, onClick, readOnly, disabled, autoComplete } = props
  return checked != null || !!(onChange || onClick || readOnly || disabled || autoComplete)
}

/** The same for the toggle or the group that holds the input's value. */
export function hasOwnerListener(props: OwnerProps): boolean {
  const { on, onToggle, onTurnOn, onTurnOff, onValueChange, stateReducer } = props
  return on != null || !!(onToggle || onTurnOn || onTurnOff || onValueChange || stateReducer)
}
