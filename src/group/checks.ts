import { warnOnce } from '../core/warnings.js'
import { checkHasValueCallback, checkValueProps, suggestString } from '../selection/checks.js'
import { closestGroup, ENTRY_ATTRIBUTE, ITEM_ATTRIBUTE, type Items } from './items.js'
import type { AnyGroupProps } from './types.js'

const isArrayOfStrings = (values: unknown) =>
  Array.isArray(values) && values.every((value) => typeof value === 'string')

export function checkGroupValue(props: AnyGroupProps): void {
  const { single = false, multiple } = props
  if (single && multiple) {
    throw new Error('toggle-kit: <ToggleGroup> takes `single` or `multiple`. Remove one of them.')
  }
  const expected = single
    ? "a string or null with `single`. Write 'bold', not ['bold']. "
    : "arrays, unless you add `single`. Write ['bold'], not 'bold'. "
  const forLibraries = "Give a form library's handler to `onValueChange`, not to `onChange`."
  checkValueProps('<ToggleGroup>', props, single, expected + forLibraries)
}

export function checkAllProps(multiple: boolean, values: unknown): void {
  if (!multiple) {
    throw new Error('toggle-kit: <ToggleGroup.All> needs `multiple` on its <ToggleGroup>.')
  }
  if (isArrayOfStrings(values)) return
  throw new TypeError(
    'toggle-kit: the `values` of <ToggleGroup.All> must be an array of strings.' +
      suggestString([values].flat()),
  )
}

export function checkGroupUsage(props: AnyGroupProps): void {
  const { value, defaultValue, single, multiple, readOnly, disabled } = props
  if (!readOnly && !disabled) checkHasValueCallback(props, 'group', '`readOnly` or `disabled`')
  if (!single && !multiple && new Set(value ?? defaultValue).size > 1) {
    warnOnce('A ToggleGroup was given several values. Add `multiple`, or pass at most one.')
  }
  if (props.shiftSelect) checkShiftSelect(props)
}

function checkShiftSelect({ shiftSelect, multiple }: AnyGroupProps) {
  if (!multiple) warnOnce('`shiftSelect` does nothing without `multiple`. Add it to <ToggleGroup>.')
  if (shiftSelect === true || isArrayOfStrings(shiftSelect)) return
  warnOnce(
    '`shiftSelect` must be true, or an array of the values in order.' +
      suggestString([shiftSelect].flat()),
  )
}

export function checkRenderKeptRef(items: Items): void {
  if (items.getGroupElement() || items.getValues().length === 0) return
  warnOnce(
    'The `render` of a ToggleGroup did not pass `ref` to its element, so its keys and its form ' +
      'do not work. Spread all of `props`, and give a ref of your own to <ToggleGroup>.',
  )
}

export function checkRadioMode({ multiple }: { multiple: boolean }): void {
  if (!multiple) return
  throw new Error(
    'toggle-kit: <ToggleGroup.Radio> chooses one value. Remove `multiple` from its <ToggleGroup>, ' +
      'or use <ToggleGroup.Checkbox>.',
  )
}

export function checkCheckboxMode({ single, multiple }: { single: boolean; multiple: boolean }) {
  if (single || multiple) return
  warnOnce(
    'Only one <ToggleGroup.Checkbox> of this group can be checked at a time. ' +
      'Add `multiple` to its <ToggleGroup>, or `single` if you mean that.',
  )
}

export function checkNoOwnName(partName: string, props: object, groupName?: string): void {
  const { name } = props as { name?: string }
  if (name === undefined || name === groupName) return
  warnOnce(
    `The \`name\` "${name}" on ${partName} is ignored. Put it on <ToggleGroup>. ` +
      'With react-hook-form, wrap the group in a Controller instead of using `register`.',
  )
}

export function checkInputsAreOfOneType(items: Items): void {
  const inputs = items.findInputs().filter((input) => input.hasAttribute(ENTRY_ATTRIBUTE))
  if (new Set(inputs.map(({ type }) => type)).size < 2) return
  warnOnce(
    'A ToggleGroup has both radios and checkboxes, so ticking a checkbox replaces the chosen radio. ' +
      'A part joins the nearest group: move the checkbox out of this one, or use <Checkbox>.',
  )
}

/** To the browser, all radios with one name and one form (or none) are a single group. */
export function checkRadioNameIsUnique(items: Items): void {
  const radio = items.findInputs().find(({ type }) => type === 'radio')
  if (!radio) return
  const name = JSON.stringify(radio.name)
  const namesakes = (radio.getRootNode() as Document).querySelectorAll<HTMLInputElement>(
    `[${ITEM_ATTRIBUTE}][type=radio][name=${name}]`,
  )
  const group = closestGroup(radio)
  const isInAnotherGroup = (other: Element) => (closestGroup(other) ?? group) !== group
  if (![...namesakes].some((other) => other.form === radio.form && isInAnotherGroup(other))) return
  warnOnce(
    `Two ToggleGroups have radios with the name ${name}, so they uncheck each other. ` +
      'Give each its own `name`, or leave `name` out if the value is not submitted.',
  )
}
