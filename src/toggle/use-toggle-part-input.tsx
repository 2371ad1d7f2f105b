import { clsx } from 'clsx'
import type { ReactElement, Ref } from 'react'
import { withLabel } from '../dom/label.js'
import { useFieldProps } from '../field/context.js'
import { useToggleInput, type InputPartProps } from '../form/use-toggle-input.js'
import { usePartContext } from './context.js'

/** The props of `Toggle.Switch`: those of a checkbox, whose state comes from the toggle. */
export interface ToggleSwitchProps extends InputPartProps {
  /** The name under which the form submits it. */
  name?: string | undefined
  /** What the form submits while it is on. @default 'on' */
  value?: InputPartProps['value']
  /** What the form submits while it is off. Without it, off submits nothing. */
  offValue?: string | undefined
}

/** Returns the `<input>` of a `Toggle.Switch` or a `Toggle.Checkbox`, with its label. */
export function useTogglePartInput(
  partName: string,
  ownProps: ToggleSwitchProps,
  ref: Ref<HTMLInputElement>,
  kitClassName: string,
  role?: 'switch',
): ReactElement {
  const { toggle } = usePartContext(partName)
  const { offValue, children, ...props } = useFieldProps(ownProps, 'checkbox')
  const inputProps = { role, ...props, className: clsx(kitClassName, props.className) }
  return withLabel(<input {...useToggleInput(toggle, inputProps, ref, offValue)} />, children)
}
