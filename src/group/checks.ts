import { checkMode, warnOnce } from '../core/warnings.js'
import type { ToggleGroupProps } from './types.js'

// Checked in production too: a string would silently be taken for a list of its letters.
export function checkValues({ value, defaultValue }: ToggleGroupProps): void {
  if (Array.isArray(value ?? []) && Array.isArray(defaultValue ?? [])) return
  throw new TypeError(
    'toggle-kit: the `value` and `defaultValue` of <ToggleGroup> are arrays, ' +
      "also without `multiple`. Write ['bold'], not 'bold'. " +
      "Give a form library's handler to `onValueChange`, not to `onChange`.",
  )
}

export function checkCovered(multiple: boolean, values: unknown): void {
  if (!multiple) {
    throw new Error('toggle-kit: <ToggleGroup.All> needs `multiple` on its <ToggleGroup>.')
  }
  if (Array.isArray(values) && values.every((value) => typeof value === 'string')) return
  throw new TypeError('toggle-kit: the `values` of <ToggleGroup.All> must be an array of strings.')
}

export function warnOfMisuse(props: ToggleGroupProps, firstValue: unknown): void {
  const { value, defaultValue, onValueChange, multiple, readOnly, disabled } = props
  checkMode('value', value, firstValue)
  if (value !== undefined && !onValueChange && !readOnly && !disabled) {
    warnOnce(
      '`value` was given without `onValueChange`, so the group can never change. ' +
        'Add `onValueChange`, use `defaultValue` instead, or set `readOnly` or `disabled`.',
    )
  }
  if (!multiple && new Set(value ?? defaultValue).size > 1) {
    warnOnce('A ToggleGroup was given several values. Add `multiple`, or pass at most one.')
  }
}
