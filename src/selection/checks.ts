// The errors and warnings that a group and an accordion have in common.
import { warnOnce } from '../core/warnings.js'
import type { ValueProps } from './use-selection.js'

export function suggestString(values: unknown[]): string {
  const number = values.find((value) => typeof value === 'number')
  return number === undefined ? '' : ` Values are always strings, so write String(${number}).`
}

/**
 * Runs in production too, where a string would otherwise be read as an array of its letters.
 * `expected` ends the sentence that says what the values are.
 */
export function checkValueProps(
  rootName: string,
  { value, defaultValue }: ValueProps,
  isSingle: boolean,
  expected: string,
): void {
  const isValid = (given: unknown) =>
    given == null || (isSingle ? typeof given === 'string' : Array.isArray(given))
  if (isValid(value) && isValid(defaultValue)) return
  const suggestion = isSingle && suggestString([value, defaultValue])
  if (suggestion) throw new TypeError(`toggle-kit: ${rootName} was given a number.${suggestion}`)
  throw new TypeError(
    `toggle-kit: the \`value\` and \`defaultValue\` of ${rootName} are ${expected}`,
  )
}

export function checkItemValue(partName: string, value: unknown): void {
  if (typeof value === 'string') return
  throw new TypeError(
    `toggle-kit: ${partName} needs a \`value\` that is a string.${suggestString([value])}`,
  )
}

/** `lockingProps` names the props with which a value that cannot change is intended. */
export function checkHasValueCallback(
  { value, onValueChange }: ValueProps,
  noun: string,
  lockingProps: string,
): void {
  if (value === undefined || onValueChange) return
  warnOnce(
    `\`value\` was given without \`onValueChange\`, so the ${noun} can never change. ` +
      `Add \`onValueChange\`, use \`defaultValue\` instead, or set ${lockingProps}.`,
  )
}

export function warnOfRepeatedValue(owner: string, value: string): void {
  warnOnce(`Two items of ${owner} have the value "${value}". Give each its own.`)
}
