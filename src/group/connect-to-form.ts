// Tells each group when its form is reset or read.
import { notify } from '../core/listeners.js'
import { afterListeners } from '../dom/after-listeners.js'
import { createRootListener } from '../dom/root-listener.js'
import type { ResettableValue } from '../form/form-state.js'
import { resetValue } from '../form/reset.js'
import { listenForSubmits } from '../form/submits.js'
import { toSet, type Values } from '../selection/values.js'
import type { GroupCore } from './group-core.js'
import { GROUP_ATTRIBUTE, ITEM_ATTRIBUTE } from './items.js'

const groupsByElement = new WeakMap<Element, GroupCore>()

export const findGroup = (element: Element): GroupCore | undefined => groupsByElement.get(element)

/** Searching the DOM also finds a group in a hidden <Activity>, whose effects are unmounted. */
function findGroups(form: Element) {
  const elements = (form.getRootNode() as Document).querySelectorAll(`[${GROUP_ATTRIBUTE}]`)
  return [...elements].flatMap((element) => {
    const group = groupsByElement.get(element)
    const id = group?.props.form
    const isInForm =
      id === undefined ? form === element.closest('form') : form.getAttribute('id') === id
    return group && isInForm ? [group] : []
  })
}

/** Arrays that hold the same values, in any order, give the same string. */
const serialize = (values: Values) => JSON.stringify([...toSet(values)].sort())

const getResettableValue = (group: GroupCore): ResettableValue => ({
  getLatest: () => serialize(group.getLatest()),
  getDefault: () => serialize(group.props.defaultValue),
  reset: group.reset,
  getProps: () => group.props,
})

function resetGroup(group: GroupCore, event: Event) {
  notify(group, 'confirm')
  const inputs = group.items.findInputs()
  // A group with no name and no inputs, such as an accordion, is not a field of the form.
  if (!group.props.name && inputs.length === 0) return

  if (!group.props.isControlled) resetValue(group, getResettableValue(group), event)
  // The browser's reset copies this to `checked`.
  const onValues = toSet(group.getDisplayed())
  for (const input of inputs)
    input.defaultChecked = onValues.has(input.getAttribute(ITEM_ATTRIBUTE)!)
}

function forEachGroup(event: Event, callback: (group: GroupCore) => void) {
  afterListeners(event, () => findGroups(event.target as Element).forEach(callback))
}

const listenToForms = /* @__PURE__ */ createRootListener({
  reset: (event) => forEachGroup(event, (group) => resetGroup(group, event)),
  formdata: (event) =>
    forEachGroup(event, (group) => group.entries.correctFormData(event as FormDataEvent)),
})

export function connectToForm(element: HTMLElement, group: GroupCore): void {
  groupsByElement.set(element, group)
  listenToForms(element)
  listenForSubmits(element)
}
