type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>

/** Not `form.elements`, which a field named "elements" replaces. */
export const controlsOf = ({ target }: Event): Control[] => [
  ...(Reflect.get(Object.getPrototypeOf(target), 'elements', target) ?? []),
]

function countEntries(control: Control) {
  if (/checkbox|radio/.test(control.type)) return +control.checked
  return control.selectedOptions?.length ?? (control.files?.length || 1)
}

/** Call in `formdata`. Where `valuesOf` returns values, they take the place of a control's own. */
export function replaceEntries(event: Event, valuesOf: (control: Control) => string[] | undefined) {
  const controls = controlsOf(event).filter(
    (control) => control.name && !control.matches(':disabled,button,[type=submit],fieldset'),
  )
  if (!controls.some(valuesOf)) return

  // FormData can only append, so it is emptied and filled again.
  const { formData } = event as FormDataEvent
  const rest = [...formData]
  for (const [name] of rest) formData.delete(name)
  for (const control of controls) {
    const values = valuesOf(control)
    for (let left = countEntries(control); left > 0; left--) {
      const passed = rest.splice(0, rest.findIndex(([name]) => name === control.name) + 1)
      if (values) passed.pop()
      for (const entry of passed) formData.append(...entry)
    }
    for (const value of values ?? []) formData.append(control.name, value)
  }
  for (const entry of rest) formData.append(...entry)
}
