import { useInsertionEffect, useMemo, useState } from 'react'
import { notify } from '../core/listeners.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useValue } from '../core/use-value.js'
import { checkStaysControlled } from '../core/warnings.js'
import type { SelectionCore } from './selection-core.js'
import type { Values } from './values.js'

/** The app's props, which hold either arrays or single values. */
export interface ValueProps {
  value?: Values | string | null | undefined
  defaultValue?: Values | string | null | undefined
  /** It takes a value of the same kind. */
  onValueChange?: ((value: never) => void) | undefined
}

const EMPTY: Values = []

function useArray(value: ValueProps['value']): Values {
  return useMemo(() => (typeof value === 'string' ? [value] : (value ?? EMPTY)), [value])
}

/** Keeps the value, controlled or not. Inside the kit it is an array, even when the app passes one string. */
export function useSelectionValue({ onValueChange, ...props }: ValueProps, isSingle: boolean) {
  const value = useArray(props.value)
  const defaultValue = useArray(props.defaultValue)
  const isControlled = props.value !== undefined
  const [renderedValue, cell] = useValue(isControlled ? value : undefined, defaultValue)

  // A form library's reset sets `value` to undefined. That is a return to `defaultValue`.
  const [wasControlled, setWasControlled] = useState(isControlled)
  if (isControlled !== wasControlled) {
    setWasControlled(isControlled)
    if (wasControlled && onValueChange) cell.set(defaultValue)
  }
  const [initialValue] = useState(props.value)
  if (process.env.NODE_ENV !== 'production' && !onValueChange) {
    checkStaysControlled('value', props.value, initialValue)
  }

  return {
    renderedValue,
    defaultValue,
    isControlled,
    cell,
    onValueChange:
      onValueChange &&
      ((values: string[]) => onValueChange((isSingle ? (values[0] ?? null) : values) as never)),
  }
}

/** Creates a core once, and gives it the props of each commit. */
export function useSelectionCore<Core extends SelectionCore>(
  props: Core['props'],
  createCore: () => Core,
): Core {
  const [core] = useState(createCore)
  // A group in a hidden <Activity> is still submitted, and only insertion effects run there.
  useInsertionEffect(() => core.update(props))
  // Choosing one item confirms that the others are off, which closes a panel that is shown while off.
  const choice = props.multiple ? undefined : props.renderedValue[0]
  useLayoutEffect(() => notify(core, 'confirm'), [core, choice])
  return core
}
