// Each value of a group that is on gets one form entry: from its radio or checkbox if it has one,
// and otherwise from a hidden input. The hidden inputs are written here and not by React, because
// the form data must be current inside `onValueChange`, before any render.
import { ENTRY_ATTRIBUTE, ITEM_ATTRIBUTE, type Controls, type Items } from './items.js'
import { createRequiredWriter } from './required.js'
import type { Values } from '../selection/values.js'

export interface EntryProps {
  name: string | undefined
  form: string | undefined
  disabled: boolean
  required: boolean
}

function setAttributes(element: Element, attributes: Record<string, string | undefined>) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
  }
}

const hasOwnInput = ({ byValue }: Controls, value: string) =>
  byValue.get(value)?.some((control) => control.matches(`[${ENTRY_ATTRIBUTE}], [type=radio]`))

/** Removes one occurrence of each unwanted value. */
function subtract<Value>(values: Value[], unwanted: Value[]) {
  const remaining = new Set(unwanted)
  return values.filter((value) => !remaining.delete(value))
}

export function createEntries(items: Items, getProps: () => EntryProps) {
  const hiddenInputs: HTMLInputElement[] = []
  const renderedInputTypes = new Map<string, string>()
  const writeRequired = createRequiredWriter(items)
  let onValues: Values = []

  function getHiddenValues() {
    const controls = items.getControls()
    const enabledValues = items.filterEnabled([...new Set(onValues)])
    const values = enabledValues.filter((value) => !hasOwnInput(controls, value))
    // A radio group drops a value that has no item. Any other group still submits it.
    const isRadioGroup = values.length > 0 && [...renderedInputTypes.values()].includes('radio')
    return isRadioGroup ? values.filter((value) => items.getValues().includes(value)) : values
  }

  function write(values = onValues) {
    onValues = values
    const { name, form, disabled, required } = getProps()
    writeRequired(required, onValues)
    const group = items.getGroupElement()
    const hiddenValues = group && name && !disabled ? getHiddenValues() : []
    for (const input of hiddenInputs.splice(hiddenValues.length)) input.remove()
    hiddenValues.forEach((value, index) => {
      const input = (hiddenInputs[index] ??= group!.ownerDocument.createElement('input'))
      setAttributes(input, { type: 'hidden', name, value, form })
      if (input.parentNode !== group) group!.append(input)
    })
  }

  return {
    write,

    /** For each value that has been rendered as a radio or a checkbox, which of the two it was. */
    renderedInputTypes,

    /** Whether the browser would submit an entry for this input that the group must not have. */
    isLeftOut(input: HTMLInputElement): boolean {
      const { name } = getProps()
      // The radios of a group with no name have a generated one.
      if (input.type === 'radio') return !name
      // An item's switch with the group's name, or a checkbox in a portal, repeats a hidden input.
      const isEntry = input.name === name && input.value === input.getAttribute(ITEM_ATTRIBUTE)
      if (!input.checked || !isEntry) return false
      return !(input.hasAttribute(ENTRY_ATTRIBUTE) && hasOwnInput(items.getControls(), input.value))
    },

    /** A child's effect can read the form before the group has heard that the items changed. */
    correctFormData({ target, formData }: FormDataEvent) {
      const getSubmitted = () =>
        hiddenInputs
          .filter((input) => input.form === target && !input.matches(':disabled'))
          .map((input) => input.value)
      const before = getSubmitted()
      write()
      const after = getSubmitted()
      const [surplus, missing] = [subtract(before, after), subtract(after, before)]
      if (surplus.length === 0 && missing.length === 0) return

      const name = getProps().name!
      const kept = subtract(formData.getAll(name), surplus)
      formData.delete(name)
      for (const value of [...kept, ...missing]) formData.append(name, value)
    },
  }
}
