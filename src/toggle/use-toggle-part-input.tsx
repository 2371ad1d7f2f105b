import { clsx } from 'clsx'
import type { ReactElement, Ref } from 'react'
import { useToggleInput } from '../form/use-toggle-input.js'
import { usePartContext } from './context.js'
import type { ToggleSwitchProps } from './switch.js'

/** Returns the `<input>` of a `Toggle.Switch` or a `Toggle.Checkbox`. */
export function useTogglePartInput(
  partName: string,
  { offValue, ...props }: ToggleSwitchProps,
  ref: Ref<HTMLInputElement>,
  kitClassName: string,
  role?: 'switch',
): ReactElement {
  const { toggle } = usePartContext(partName)
  const inputProps = { role, ...props, className: clsx(kitClassName, props.className) }
  return <input {...useToggleInput(toggle, inputProps, ref, offValue)} />
}
