// What a form should do, in plain data. It knows nothing of React, the DOM or the kit's code.
import { kindOf } from './kinds'

const isSame = (a, b) => a.join() === b.join()

/** A field's `mode` is "controlled", "uncontrolled", or "unheard" if it has no callback. */
export function createField({ kind, mode, initial, required, keepOne, hasLabels }, id) {
  const { isGroup, isButton, isNative, isMultiple } = kindOf({ kind })
  const defaultValue = fitValues({ kind }, initial)
  return {
    id,
    kind,
    mode,
    name: `name-${id}`,
    key: 0,
    // HTML cannot ask for a button, or for one of several plain checkboxes.
    required: required && !isButton && !(isNative && isMultiple),
    keepOne: keepOne && !!isGroup,
    hasLabels: hasLabels && !isButton && !isNative,
    value: defaultValue,
    defaultValue,
    /** Each is "editable", "gone", "disabled", "in a disabled fieldset" or "read-only". */
    items: Object.fromEntries(kindOf({ kind }).items.map((item) => [item, 'editable'])),
    followsDefault: false,
    resetMoves: 0,
    /** The values that the app was told of in this step, and all those that the field has had. */
    told: [],
    history: [defaultValue],
  }
}

/** Cuts random values down to what the field can hold. */
export function fitValues(field, values) {
  const { items, isMultiple } = kindOf(field)
  return values.filter((value) => items.includes(value)).slice(0, isMultiple ? undefined : 1)
}

export const isDisabled = (field, item) =>
  field.disabled || field.inDisabledFieldset || /disabled/.test(field.items[item])

export const isEditable = (field, item) =>
  field.items[item] === 'editable' && !isDisabled(field, item) && !field.readOnly

export const mountedItems = (field) =>
  Object.keys(field.items).filter((item) => field.items[item] !== 'gone')

export function entriesOf(field, value = field.value) {
  const { offValue, submitsOnlyMounted } = kindOf(field)
  if (offValue && value.length === 0) return isDisabled(field, 'a') ? [] : [offValue]
  return value.filter(
    (item) => !isDisabled(field, item) && !(submitsOnlyMounted && field.items[item] === 'gone'),
  )
}

/** Whether the field would block a submit. Only an input that the user can change ever does. */
export function isInvalid(field) {
  if (!field.required || editableItems(field).length === 0) return false
  // To the browser, even a disabled radio is a choice.
  if (kindOf(field).isRadio) return !mountedItems(field).some((it) => field.value.includes(it))
  return field.value.every((item) => isDisabled(field, item))
}

/** The items that `All` sets. */
export const editableItems = (field) => mountedItems(field).filter((it) => isEditable(field, it))

/** `All` shows the items that it can set. If there are none, it shows the enabled ones, or all. */
export function stateOfAll(field) {
  const unlocked = { ...field, inDisabledFieldset: false }
  const enabled = mountedItems(field).filter((item) => !isDisabled(unlocked, item))
  const counted = [editableItems(unlocked), enabled, mountedItems(field)].find((it) => it.length)
  const on = counted.filter((item) => field.value.includes(item))
  return on.length === 0 ? 'off' : on.length < counted.length ? 'mixed' : 'on'
}

export function setValue(field, value) {
  field.history.push(value)
  Object.assign(field, { value, followsDefault: false, resetMoves: 0 })
}

function tell(field, value) {
  if (field.mode !== 'unheard') field.told.push(value)
}

/** The user or the app asks for some items to be on or off. Returns the value that is asked for. */
export function ask(field, items, on) {
  const others = field.value.filter((item) => !items.includes(item))
  const next = on ? [...(kindOf(field).isMultiple ? others : []), ...items].sort() : others
  if (isSame(next, field.value) || (field.keepOne && next.length === 0)) return field.value
  tell(field, next)
  if (!field.refuses) setValue(field, next)
  return next
}

function moveToDefault(field) {
  field.followsDefault = true
  if (isSame(field.value, field.defaultValue)) return
  field.history.push((field.value = field.defaultValue))
  if (++field.resetMoves <= 2 && !kindOf(field).isStandalone) tell(field, field.value)
}

export function setDefault(field, defaultValue) {
  field.defaultValue = defaultValue
  if (field.followsDefault) moveToDefault(field)
}

export function reset(field, { isAfterSubmit }) {
  if (field.mode === 'controlled') return
  if (!isAfterSubmit) field.resetMoves = 0
  moveToDefault(field)
}
