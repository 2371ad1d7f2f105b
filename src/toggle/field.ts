// Keeps a checkbox and its toggle in step when something other than React changes the checkbox.
import { dispatch, type Core } from '../core/core.js'
import { afterListeners } from './after-listeners.js'

interface Binding {
  core: Core
  offValue: string | undefined
  /** Renders again, which puts the toggle's value back on the checkbox. */
  refresh: () => void
}

interface Field extends Binding {
  /** The value last rendered. Unset until the checkbox has mounted. */
  shown?: boolean
  /** Sets `checked` without it counting as a change. */
  write: (this: HTMLInputElement, on: boolean) => void
}

const fields = new WeakMap<object, Field>()

export const isControlled = (core: Core) => core.options.on !== undefined

export function connect(input: HTMLInputElement, binding: Binding): void {
  const known = fields.get(input)
  if (known) return void Object.assign(known, binding)

  // React watches `checked` through a property of its own on the element. Ours wraps it.
  const react = Object.getOwnPropertyDescriptor(input, 'checked')!
  Object.defineProperty(input, 'checked', { set: onWrite })
  fields.set(input, { ...binding, write: react.set! })

  // A root keeps one of each listener, however many checkboxes add it.
  const root = input.getRootNode()
  root.addEventListener('change', onChange, true)
  root.addEventListener('reset', onReset, true)
  root.addEventListener('formdata', onFormData, true)

  adopt(input)
}

export function show(input: HTMLInputElement, on: boolean): void {
  const field = fields.get(input)!
  field.shown = on
  field.write.call(input, on)
}

/** A script set `checked`. As on any checkbox, `disabled` does not stop it, so it is a RESET. */
function onWrite(this: HTMLInputElement, value: unknown) {
  const { core, shown, write, refresh } = fields.get(this)!
  const action = { type: 'RESET', on: !!value } as const
  write.call(this, action.on)
  refresh()
  if (action.on === core.source.get()) return
  if (shown !== undefined) dispatch(core, action)
  // A form library's default value arrives during the mount, where no callback may run.
  else if (!isControlled(core)) core.source.set(action.on, action)
}

/** Takes over a change that React missed: a click before hydration, or a value restored on Back. */
function adopt(input: HTMLInputElement) {
  const field = fields.get(input)
  if (!field || input.checked === (field.shown ?? input.defaultChecked)) return
  if (input.checked !== field.core.source.get()) field.core.actions.toggle()
  field.refresh()
}

function onChange(event: Event) {
  adopt(event.target as HTMLInputElement)
}

function onReset(event: Event) {
  afterListeners(event, () =>
    eachField(event, (input, { core, write, refresh }) => {
      if (!isControlled(core)) {
        write.call(input, !!core.options.defaultOn)
        core.actions.reset()
      }
      // The browser is about to copy this to `checked`.
      input.defaultChecked = core.source.get()
      refresh()
    }),
  )
}

function onFormData(event: Event) {
  eachField(event, (input, { offValue }) => {
    if (offValue === undefined || !input.name || input.matches(':checked,:disabled')) return
    const { formData } = event as FormDataEvent
    formData.append(input.name, offValue)
  })
}

function eachField({ target }: Event, visit: (input: HTMLInputElement, field: Field) => void) {
  // Not `form.elements`, which a field named "elements" replaces.
  const root = (target as Node).getRootNode() as ParentNode
  for (const input of root.querySelectorAll('input')) {
    const field = fields.get(input)
    if (field && input.form === target) visit(input, field)
  }
}
