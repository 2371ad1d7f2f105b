import type { ChangeEvent, ComponentPropsWithoutRef, ReactElement, Ref } from 'react'
import { checkControlledInput, checkNoMixedValue } from '../core/warnings.js'
import { withLabel, type LabelProps } from '../dom/label.js'
import { useFieldProps } from '../field/context.js'
import { hasInputListener } from '../form/change-listener.js'
import { watchNextClick } from './watch-clicks.js'
import { useStandaloneRef } from './use-standalone-ref.js'

/** The props of `Switch`: those of a checkbox, and `onToggle` and `offValue`. */
export interface SwitchProps
  extends Omit<ComponentPropsWithoutRef<'input'>, 'children' | 'onToggle'>, LabelProps {
  /** The value to show. With it the input is controlled, and a form reset does not change it. */
  checked?: boolean | undefined
  /** The value to start with, and to return to when the form is reset. @default false */
  defaultChecked?: boolean | undefined
  /** Called after `onChange` with the new value, unless `preventDefault()` cancelled the click. */
  onToggle?: ((on: boolean) => void) | undefined
  /** What the form submits while it is off. Without it, off submits nothing. */
  offValue?: string | undefined
  /** Ignores presses, and stays in the tab order and the form data. @default false */
  readOnly?: boolean | undefined
}

/** Returns the `<input>` of a `Switch` or a `Checkbox`, with its label. */
export function useStandaloneInput(
  ownProps: SwitchProps,
  ref: Ref<HTMLInputElement>,
  kitClassName: string,
  role: 'switch' | undefined,
  onCommit?: (input: HTMLInputElement) => void,
): ReactElement {
  const { onToggle, offValue, children, ...props } = useFieldProps(ownProps, 'checkbox')
  if (process.env.NODE_ENV !== 'production') {
    checkControlledInput(props, onToggle)
    checkNoMixedValue(props)
  }
  const { checked, readOnly, className } = props
  const hasListener = !!onToggle || hasInputListener(props)

  function handleChange(event: ChangeEvent<HTMLInputElement>) {
    const { target, nativeEvent } = event
    const on = target.checked
    // React has seen this click, so later renders must leave it alone.
    watchNextClick(target)
    // Browsers ignore `readonly` on a checkbox, and React calls onChange even for a cancelled click.
    const isAllowed = () => !readOnly && !nativeEvent.defaultPrevented
    if (isAllowed()) props.onChange?.(event)
    if (isAllowed()) onToggle?.(on)
    // Undoes a refused change before the event bubbles, so the form's handlers read the old value.
    else target.checked = !on
  }

  return withLabel(
    <input
      role={role}
      aria-readonly={readOnly}
      // The Orca screen reader ignores aria-readonly on switches and checkboxes.
      aria-description={readOnly ? 'Read-only' : undefined}
      {...props}
      type="checkbox"
      autoComplete={props.autoComplete ?? (hasListener ? 'off' : undefined)}
      className={className ? `${kitClassName} ${className}` : kitClassName}
      onChange={handleChange}
      ref={useStandaloneRef(
        { checked, offValue, hasListener, onCommit },
        props.defaultChecked,
        ref,
      )}
    />,
    children,
  )
}
