// Lets an input submit other values than the browser would, in its own place among the entries.
// FormData does not say which control an entry came from. So this walks the controls and the
// entries side by side, following "constructing the entry list" in the HTML standard.
import { createRootListener } from '../dom/root-listener.js'

type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>

/** Returns the values to submit, or undefined to leave it to the browser. */
type GetValues = (input: HTMLInputElement) => string[] | undefined

const overrides = new WeakMap<Element, GetValues>()

export function overrideEntries(input: HTMLInputElement, getValues: GetValues): void {
  overrides.set(input, getValues)
  listenForFormData(input)
}

export const getOffValues = (input: HTMLInputElement, offValue: string | undefined) =>
  offValue === undefined || input.checked ? undefined : [offValue]

/** The same as `form.elements`, which is overwritten if a field is named "elements". */
export const getFormControls = (form: EventTarget): Control[] => [
  ...(Reflect.get(Object.getPrototypeOf(form), 'elements', form) ?? []),
]

const NEVER_SUBMITTED = ':disabled,fieldset,output,object,[type=button],[type=reset]'

// A button has an entry only if it submitted the form, a custom element decides for itself, and
// browsers disagree about a control inside a <datalist>.
const MAYBE_SUBMITTED = ':not(input,select,textarea),[type=submit],datalist *'

function countCertainEntries(control: Control) {
  if (control.matches(MAYBE_SUBMITTED)) return 0
  if (/checkbox|radio/.test(control.type)) return +control.checked
  if (control.options) return control.querySelectorAll(':checked:enabled').length
  return control.files?.length || 1
}

function applyOverrides({ target, formData }: FormDataEvent) {
  const controls = getFormControls(target!).filter(
    (control) => control.getAttribute('name') && !control.matches(NEVER_SUBMITTED),
  )
  const getValues = (control: Control) => overrides.get(control)?.(control)
  if (!controls.some(getValues)) return

  const entries = [...formData]
  // For each name, the number of entries that must have come from a MAYBE_SUBMITTED control.
  const unexplained: Record<string, number> = Object.create(null)
  for (const [name] of entries) {
    unexplained[name] = (unexplained[name] ?? 0) + 1
    // FormData cannot insert, so it is emptied and filled again.
    formData.delete(name)
  }
  for (const control of controls) unexplained[control.name]! -= countCertainEntries(control)

  for (const control of controls) {
    const name = control.getAttribute('name')!
    const values = getValues(control)
    let count = countCertainEntries(control)
    const isNextEntry = entries[0]?.[0] === name && entries[0][1] === control.value
    if (control.matches(MAYBE_SUBMITTED) && isNextEntry && unexplained[name]!-- > 0) count = 1

    for (; count > 0; count--) {
      // Entries that belong to no listed control, such as an image button's, are passed through.
      const passed = entries.splice(0, entries.findIndex(([other]) => other === name) + 1)
      if (values) passed.pop()
      // A `dirname` attribute adds a second entry, with the direction of the text.
      if (entries[0] && entries[0][0] === control.dirName) passed.push(entries.shift()!)
      for (const entry of passed) formData.append(...entry)
    }
    for (const value of values ?? []) formData.append(name, value)
  }
  for (const entry of entries) formData.append(...entry)
}

const listenForFormData = /* @__PURE__ */ createRootListener({
  formdata: applyOverrides as EventListener,
})
