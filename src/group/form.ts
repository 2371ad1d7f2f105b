// A group and its form. Each value has one entry: its radio's, or else a hidden input's.
import { afterListeners } from '../dom/after-listeners.js'
import { createListener } from '../dom/root-listener.js'
import { watchSubmits, withoutResubmit } from '../form/reset.js'
import { fields } from '../form/field.js'
import { ITEM, type Items } from './items.js'
import type { Values } from './selection.js'

export interface FormProps {
  name: string | undefined
  form: string | undefined
  disabled: boolean
}

interface Group {
  items: Items
  props: () => FormProps
  get: () => Values
  reset: () => void
}

const groups = new WeakMap<Element, Group>()

const valueOf = (input: Element) => input.getAttribute(ITEM)!
const isRadio = (control: HTMLElement) => (control as HTMLInputElement).type === 'radio'

/** Only a group that has a name, or inputs, belongs to a form. */
function belongsTo(form: Element, element: Element, { items, props }: Group) {
  const { name, form: id } = props()
  if (!name && items.controls().inputs.length === 0) return false
  return id === undefined ? form === element.closest('form') : form.getAttribute('id') === id
}

function resetGroups(form: Element) {
  // Found in the DOM, so that a group in a hidden <Activity> needs no effect to stay known.
  for (const element of (form.getRootNode() as Document).querySelectorAll('.tk-group')) {
    const group = groups.get(element)
    if (!group || !belongsTo(form, element, group)) continue
    withoutResubmit(form, group.reset)
    // The browser is about to copy these to `checked`.
    const on = new Set(group.get())
    for (const input of group.items.controls().inputs) input.defaultChecked = on.has(valueOf(input))
  }
}

const listen = /* @__PURE__ */ createListener({
  reset: (event) => afterListeners(event, () => resetGroups(event.target as Element)),
})

/**
 * Joins a group to its form. Returns the function that writes its entries. React does not own
 * them, because they must be current inside `onValueChange`, before the next render.
 */
export function connectForm(element: HTMLElement, group: Group): (values: Values) => void {
  const hidden: HTMLInputElement[] = []
  groups.set(element, group)
  listen(element)
  watchSubmits(element)

  return (values) => {
    const { name, form, disabled } = group.props()
    const { byValue, inputs } = group.items.controls()
    const radioOf = (value: string) => byValue.get(value)?.find(isRadio)
    for (const radio of inputs.filter(isRadio)) {
      const on = values.includes(valueOf(radio))
      if (radio.checked !== on) fields.get(radio)?.show(on)
    }

    const wanted = name && !disabled ? group.items.enabled(new Set(values)) : []
    const entries = wanted.filter((value) => !radioOf(value))
    for (const input of hidden.splice(entries.length)) input.remove()
    entries.forEach((value, at) => {
      const input = (hidden[at] ??= element.ownerDocument.createElement('input'))
      setAttributes(input, { type: 'hidden', name, value, form })
      if (!input.parentNode) element.append(input)
    })
  }
}

function setAttributes(element: Element, attributes: Record<string, string | undefined>) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
  }
}
