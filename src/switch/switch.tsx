'use client'

import {
  forwardRef,
  useRef,
  useState,
  type ChangeEvent,
  type ComponentPropsWithoutRef,
} from 'react'
import { checkSwitch } from '../core/warnings.js'
import { Field } from '../form/field.js'
import { useField } from '../form/use-field.js'

/** The props of `Switch`: those of a checkbox, and `onToggle` and `offValue`. */
export interface SwitchProps extends Omit<
  ComponentPropsWithoutRef<'input'>,
  'children' | 'onToggle'
> {
  /** The value to show. Giving it makes the switch controlled, and a form reset then leaves it. */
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
  const { checked, readOnly, onChange } = props
  if (process.env.NODE_ENV !== 'production') checkSwitch(props, onToggle)
  const rendered = { checked, offValue }
  const field = (useRef<Field>(null).current ??= new Field(
    rendered,
    !!(checked ?? props.defaultChecked),
  ))
  const [, refresh] = useState<object>()

  function change(event: ChangeEvent<HTMLInputElement>) {
    const on = event.target.checked
    if (readOnly) return field.show(!on)
    onChange?.(event)
    onToggle?.(on)
  }

  const heard =
    checked != null || onChange || onToggle || props.onClick || readOnly || props.disabled
  return (
    <input
      role="switch"
      aria-readonly={readOnly}
      aria-description={readOnly ? 'Read-only' : undefined}
      {...props}
      type="checkbox"
      autoComplete={props.autoComplete ?? (heard ? 'off' : undefined)}
      className={props.className ? `tk-switch ${props.className}` : 'tk-switch'}
      onChange={change}
      ref={useField(field, rendered, ref, refresh)}
    />
  )
})
