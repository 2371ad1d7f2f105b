// Joins a group of toggles to its form. Each value that is on gets one entry: from its radio or
// checkbox if it has one, and otherwise from a hidden input. The hidden inputs are written here and
// not by React, because the form data must be current inside `onValueChange`, before any render.
import { afterListeners } from '../dom/after-listeners.js'
import { createRootListener } from '../dom/root-listener.js'
import type { FieldOwner } from '../form/field.js'
import { listenForSubmits, resetAndFollowDefault } from '../form/reset.js'

/** Marks the element of a group. */
export const GROUP_ATTRIBUTE = 'data-tk-group'

type Values = readonly string[]

export interface FormGroupProps {
  name: string | undefined
  form: string | undefined
  isControlled: boolean
  defaultValue: Values
}

export interface FormGroup extends FieldOwner {
  props: FormGroupProps
  getLatest: () => Values
  getDisplayed: () => Values
  /** Returns to `defaultValue`, unless the group is controlled. */
  reset: (isSilent: boolean) => void
  /** The checkboxes and radios of the items, each with the value of its item. */
  getInputs: () => Map<HTMLInputElement, string>
}

const groupsByElement = new WeakMap<Element, FormGroup>()

/** A group with no name and no inputs, such as an accordion, belongs to no form. */
function belongsToForm(element: Element, { props, getInputs }: FormGroup, form: Element) {
  if (!props.name && getInputs().size === 0) return false
  if (props.form === undefined) return form === element.closest('form')
  return form.getAttribute('id') === props.form
}

/** Arrays that hold the same values, in any order, give the same string. */
const serialize = (values: Values) => JSON.stringify([...new Set(values)].sort())

function resetGroup(group: FormGroup, form: Element) {
  if (!group.props.isControlled) {
    const getValue = () => serialize(group.getLatest())
    const getDefault = () => serialize(group.props.defaultValue)
    resetAndFollowDefault(group, form, getValue, getDefault, group.reset)
  }
  // The browser's reset copies these to `checked`.
  const onValues = new Set(group.getDisplayed())
  for (const [input, value] of group.getInputs()) input.defaultChecked = onValues.has(value)
}

function resetGroupsOfForm(form: Element) {
  // Searching the DOM also finds a group in a hidden <Activity>, whose effects are unmounted.
  for (const element of (form.getRootNode() as Document).querySelectorAll(`[${GROUP_ATTRIBUTE}]`)) {
    const group = groupsByElement.get(element)
    if (group && belongsToForm(element, group, form)) resetGroup(group, form)
  }
}

const listenForResets = /* @__PURE__ */ createRootListener({
  reset: (event) => afterListeners(event, () => resetGroupsOfForm(event.target as Element)),
})

function setAttributes(element: Element, attributes: Record<string, string | undefined>) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
  }
}

/** Returns a function that writes one hidden input for each value it is given. */
export function connectGroupToForm(element: HTMLElement, group: FormGroup) {
  const hiddenInputs: HTMLInputElement[] = []
  groupsByElement.set(element, group)
  listenForResets(element)
  listenForSubmits(element)

  return function writeHiddenInputs(values: Values): void {
    const { name, form } = group.props
    for (const input of hiddenInputs.splice(values.length)) input.remove()
    values.forEach((value, index) => {
      const input = (hiddenInputs[index] ??= element.ownerDocument.createElement('input'))
      setAttributes(input, { type: 'hidden', name, value, form })
      if (!input.parentNode) element.append(input)
    })
  }
}
