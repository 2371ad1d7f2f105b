// Call these only behind `process.env.NODE_ENV !== 'production'`, so that bundlers drop the file.
import type { InputHTMLAttributes } from 'react'
import type { ToggleState } from './reducer.js'
import type { ToggleOptions } from './types.js'

const loggedMessages = new Set<string>()

export function warnOnce(message: string): void {
  if (loggedMessages.has(message)) return
  loggedMessages.add(message)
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
  checkStaysControlled('on', options.on, previous.on)
}

export function checkStaysControlled(prop: string, value: unknown, previous: unknown): void {
  if ((value === undefined) === (previous === undefined)) return
  const change = value === undefined ? 'controlled to uncontrolled' : 'uncontrolled to controlled'
  warnOnce(
    `A component changed from ${change}, because \`${prop}\` was undefined in some renders. ` +
      `Pass \`${prop}\` in every render or in none.`,
  )
}

export function checkHasCallback(options: ToggleOptions): void {
  const { on, onToggle, onTurnOn, onTurnOff, readOnly, disabled } = options
  if (on === undefined || onToggle || onTurnOn || onTurnOff || readOnly || disabled) return
  warnOnce(
    '`on` was given without `onToggle`, so the toggle can never change. ' +
      'Add `onToggle`, use `defaultOn` instead, or set `readOnly` or `disabled`.',
  )
}

type InputProps = InputHTMLAttributes<HTMLInputElement>

export function checkControlledInput(props: InputProps, onToggle: unknown): void {
  const { checked, onChange, readOnly, disabled } = props
  if (checked == null || onToggle || onChange || readOnly || disabled) return
  warnOnce(
    '`checked` was given without `onToggle` or `onChange`, so the input can never change. ' +
      'Add one, use `defaultChecked` instead, or set `readOnly` or `disabled`.',
  )
}

/** Radix spells a mixed checkbox this way. To React it is a truthy string. */
export function checkNoMixedValue({ checked, defaultChecked }: InputProps): void {
  if (![checked, defaultChecked].some((value: unknown) => value === 'indeterminate')) return
  warnOnce(
    '"indeterminate" was given as `checked` or `defaultChecked`, so the input is on and is ' +
      'submitted. Pass a boolean, and add the `indeterminate` prop to <Checkbox>.',
  )
}

export function checkNoOnToggle({ onToggle }: { onToggle?: unknown }): void {
  if (!onToggle) return
  warnOnce(
    '`onToggle` is never called on the inputs and buttons of a toggle or a group. Pass it to ' +
      "<Toggle>, pass `onValueChange` to <ToggleGroup>, or use the part's `onChange` or `onClick`.",
  )
}

/** With only a `value`, an input in a group looks like one of its items, but reaches nobody. */
export function checkIsNoGroupItem(
  input: HTMLInputElement,
  { checked, hasListener }: { checked: boolean | undefined; hasListener: boolean },
): void {
  if (!input.getAttribute('value') || input.name || hasListener || checked != null) return
  // What is in an accordion's panel is content, and no item.
  if (!input.closest('.tk-group, .tk-panel')?.matches('.tk-group')) return
  warnOnce(
    'A <Checkbox> or a <Switch> in a ToggleGroup has a `value`, but is no item of the group. ' +
      'Use <ToggleGroup.Checkbox>, or a <Toggle.Switch> in a <ToggleGroup.Item>.',
  )
}

export function checkNoCheckedProp(props: InputProps): void {
  if ((props.checked ?? props.defaultChecked) == null) return
  warnOnce(
    '`checked` and `defaultChecked` are ignored on the inputs of a toggle or a group. ' +
      'Use <Switch> or <Checkbox>, which take both. ' +
      'Pass `on` or `defaultOn` to <Toggle>, or `value` or `defaultValue` to <ToggleGroup>.',
  )
}

export function warnOfIgnoredDefault(): void {
  warnOnce(
    'A form library set a default value on an input whose value belongs to a group or to a ' +
      "controlled toggle, so it was ignored. Use the library's Controller instead of `register`.",
  )
}

export function warnOfResetLoop(limit: number): void {
  warnOnce(
    `Form resets have changed a value ${limit} times with no click or key, so its callbacks have ` +
      'stopped. If the callback saves and then calls form.reset(), each reset saves again. ' +
      "Save from the form's `onChange` instead, or control the value with `on` or `value`.",
  )
}

// An element with a role is left alone: a menu or a listbox handles the keys of its items.
const UNPRESSABLE =
  '[type=button]:is([data-on], [data-off]):not(button, input, summary, a[href], [role])'

export function checkPressable(element: Element | null): void {
  if (!element?.matches?.(UNPRESSABLE)) return
  warnOnce(
    `Button props were spread on a <${element.localName}>, which no keyboard can press. ` +
      'Use a <button>, or give the element a `role`, a `tabIndex` and key handlers.',
  )
}

let isPageCheckScheduled = false

/** A prop getter cannot see its element, so this searches the page after the render. */
export function checkPressableSoon(): void {
  if (isPageCheckScheduled || typeof document === 'undefined') return
  const page = document
  isPageCheckScheduled = true
  void Promise.resolve().then(() => {
    isPageCheckScheduled = false
    checkPressable(page.querySelector(UNPRESSABLE))
  })
}
