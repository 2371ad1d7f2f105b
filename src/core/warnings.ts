// Call these only behind `process.env.NODE_ENV !== 'production'`, so that bundlers drop the file.
import type { ToggleState } from './reducer.js'
import type { ToggleOptions } from './types.js'

const seen = new Set<string>()

export function warnOnce(message: string): void {
  if (seen.has(message)) return
  seen.add(message)
  console.warn(`toggle-kit: ${message}`)
}

export function checkBoolean(name: string, value: unknown): void {
  if (value === undefined || value === null || typeof value === 'boolean') return
  const found = typeof value === 'string' ? `the string "${value}"` : `of type ${typeof value}`
  warnOnce(
    `${name} is ${found}, which is no boolean and counts as ${value ? 'on' : 'off'}. ` +
      'Pass true or false.',
  )
}

export function checkReducerResult(result: ToggleState | undefined): void {
  if (result?.on === undefined) {
    throw new Error(
      'toggle-kit: stateReducer must return a state, such as { on: true }. ' +
        'Return `changes` to accept the action, or `state` to refuse it.',
    )
  }
  checkBoolean('The `on` that stateReducer returned', result.on)
}

export function checkOptions(options: ToggleOptions, previous: ToggleOptions): void {
  checkBoolean('`on`', options.on)
  checkBoolean('`defaultOn`', options.defaultOn)
  checkMode('on', options.on, previous.on)
}

export function checkMode(prop: string, value: unknown, previous: unknown): void {
  if ((value === undefined) === (previous === undefined)) return
  const change = value === undefined ? 'controlled to uncontrolled' : 'uncontrolled to controlled'
  warnOnce(
    `A component changed from ${change}, because \`${prop}\` was undefined in some renders. ` +
      `Pass \`${prop}\` in every render or in none.`,
  )
}

export function checkCallback(options: ToggleOptions): void {
  const { on, onToggle, onTurnOn, onTurnOff, readOnly, disabled } = options
  if (on === undefined || onToggle || onTurnOn || onTurnOff || readOnly || disabled) return
  warnOnce(
    '`on` was given without `onToggle`, so the toggle can never change. ' +
      'Add `onToggle`, use `defaultOn` instead, or set `readOnly` or `disabled`.',
  )
}
