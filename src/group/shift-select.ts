// What `shiftSelect` does: a press with Shift sets every checkbox from the last pressed one.
import { findGroup } from './connect-to-form.js'
import type { GroupCore } from './group-core.js'
import { closestGroup, ENTRY_ATTRIBUTE, type Items } from './items.js'
import type { Values } from '../selection/values.js'
import { createShiftListener, isShiftPress } from './shift-press.js'

const isGroupCheckbox = (control: Element) => control.matches(`[type=checkbox][${ENTRY_ATTRIBUTE}]`)

const hasShiftSelect = (group?: GroupCore) => !!(group?.props.multiple && group.props.shiftSelect)

const listenForShift = /* @__PURE__ */ createShiftListener(
  (control) => isGroupCheckbox(control) && hasShiftSelect(findGroup(closestGroup(control)!)),
)

/**
 * False in a row that a filter hides. An app may also hide the box alone, until its row is hovered or
 * to draw on its label, so its parent counts too. jsdom has no `checkVisibility`.
 */
const isOnPage = (checkbox: HTMLInputElement) =>
  [checkbox, checkbox.parentElement!].some(
    (it) => it.checkVisibility?.() ?? !it.closest('[hidden]'),
  )

function getPageOrder(items: Items): Values {
  return items
    .findInputs()
    .filter(isGroupCheckbox)
    .filter(isOnPage)
    .map(({ value }) => value)
}

/** The values from one to the other. If either is not in the list, it is just the `last`. */
function getRange(order: Values, first: string, last: string): Values {
  const ends = [order.indexOf(first), order.indexOf(last)]
  if (ends.includes(-1)) return [last]
  return [...new Set(order.slice(Math.min(...ends), Math.max(...ends) + 1))]
}

/** Returns a function that takes each press in a group, and returns the values that it sets. */
function createPressRecorder(group: GroupCore) {
  let lastPress: { value: string; on: boolean } | undefined
  return function getPressedValues(value: string, on: boolean, click: Event): Values {
    if (!isGroupCheckbox(click.target as Element)) return [value]
    const start = lastPress
    lastPress = { value, on }
    if (!start || !hasShiftSelect(group) || !isShiftPress(click)) return [value]
    // The app, a reset or All may have undone that press, and then it starts no range.
    if (group.getLatest().includes(start.value) !== start.on) return [value]
    const { shiftSelect } = group.props
    const order = Array.isArray(shiftSelect) ? shiftSelect : getPageOrder(group.items)
    return group.items.filterEditable(getRange(order, start.value, value))
  }
}

/** Each checkbox calls this when it has mounted, because `shiftSelect` may be given later. */
export function connectShiftSelect(group: GroupCore): void {
  const element = group.items.getGroupElement()
  if (element) listenForShift(element)
  group.getPressedValues ??= createPressRecorder(group)
}
