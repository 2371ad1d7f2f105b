// Each value of a group that is on gets one form entry: from its radio or checkbox if it has one,
// and otherwise from a hidden input. The hidden inputs are written here and not by React, because
// the form data must be current inside `onValueChange`, before any render.
import { ENTRY_ATTRIBUTE, ITEM_ATTRIBUTE, type Items } from './items.js'
import type { Values } from './selection.js'

export interface EntryProps {
  name: string | undefined
  form: string | undefined
  disabled: boolean
}

function setAttributes(element: Element, attributes: Record<string, string | undefined>) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
  }
}

export function createEntries(items: Items, getProps: () => EntryProps) {
  const hiddenInputs: HTMLInputElement[] = []
  const renderedInputTypes = new Map<string, string>()
  let onValues: Values = []

  const hasOwnInput = (value: string) =>
    items.getControlsOf(value).some((it) => it.matches(`[${ENTRY_ATTRIBUTE}], [type=radio]`))

  function getHiddenValues() {
    const values = [...new Set(onValues)].filter((it) => !items.isDisabled(it) && !hasOwnInput(it))
    // A radio group drops a value that has no item. Any other group still submits it.
    const hasHadRadios = values.length > 0 && [...renderedInputTypes.values()].includes('radio')
    return hasHadRadios ? values.filter((value) => items.getValues().includes(value)) : values
  }

  function write(values = onValues) {
    onValues = values
    const { name, form, disabled } = getProps()
    const group = items.getGroupElement()
    const hiddenValues = group && name && !disabled ? getHiddenValues() : []
    for (const input of hiddenInputs.splice(hiddenValues.length)) input.remove()
    hiddenValues.forEach((value, index) => {
      const input = (hiddenInputs[index] ??= group!.ownerDocument.createElement('input'))
      setAttributes(input, { type: 'hidden', name, value, form })
      if (!input.parentNode) group!.append(input)
    })
  }

  return {
    write,

    /** For each value that has been rendered as a radio or a checkbox, which of the two it was. */
    renderedInputTypes,

    /**
     * A checked box with the group's name and its item's value repeats the hidden input for that
     * value. A `ToggleGroup.Checkbox` has such a hidden input only if it is in a portal.
     */
    isDuplicate: (input: HTMLInputElement): boolean =>
      input.type === 'checkbox' &&
      input.checked &&
      input.name === getProps().name &&
      input.value === input.getAttribute(ITEM_ATTRIBUTE) &&
      !(input.hasAttribute(ENTRY_ATTRIBUTE) && hasOwnInput(input.value)),

    /** A child can change the items and read the form in its effect, before the group has heard. */
    correctFormData({ target, formData }: FormDataEvent) {
      const getSubmitted = () =>
        hiddenInputs
          .filter((input) => input.form === target && !input.matches(':disabled'))
          .map((input) => input.value)
      const surplus = new Set<unknown>(getSubmitted())
      write()
      const missing = getSubmitted().filter((value) => !surplus.delete(value))
      if (surplus.size === 0 && missing.length === 0) return

      const name = getProps().name!
      const kept = formData.getAll(name).filter((value) => !surplus.delete(value))
      formData.delete(name)
      for (const value of [...kept, ...missing]) formData.append(name, value)
    },
  }
}
