// Keeps a checkbox and its toggle in step when something other than React changes the checkbox.
import type { Ref } from 'react'
import { dispatch, type Core } from '../core/core.js'
import { afterListeners } from '../dom/after-listeners.js'
import { attachRef } from '../dom/attach-ref.js'

/** What a checkbox rendered. */
interface Rendered {
  core: Core
  on: boolean
  offValue: string | undefined
  /** Renders again with a new `revision`, which puts `on` back on the checkbox. */
  refresh: () => void
  revision: number
}

/** A checkbox for as long as it lives. It also serves as the checkbox's ref. */
export interface Field extends Rendered {
  current: HTMLInputElement | null
  /** The value that the element was made with. */
  initial: boolean
  /** Sets `checked` without it counting as a change. Unset until the checkbox is connected. */
  write?: (on: boolean) => void
  mounted?: boolean
}

const fields = new WeakMap<object, Required<Field>>()
const roots = new WeakSet<Node>()

export const isControlled = (core: Core) => core.options.on !== undefined

/** Call with each commit of the checkbox. */
export function update(field: Field, rendered: Rendered): void {
  // Not in every commit: one can come between a click and its onChange.
  if (field.on !== rendered.on || field.revision !== rendered.revision) field.write?.(rendered.on)
  Object.assign(field, rendered)
}

/** Connects the checkbox, the first time, and hands it to the caller's ref. */
export function attach(field: Field, ref: Ref<HTMLInputElement>) {
  const input = field.current!
  if (!field.write) {
    // React watches `checked` through a property of its own on the element. Ours wraps it.
    field.write = Object.getOwnPropertyDescriptor(input, 'checked')!.set!.bind(input)
    Object.defineProperty(input, 'checked', { set: onWrite })
    fields.set(input, field as Required<Field>)
    listen(input)
    // A checkbox that was hidden until now may be behind without anyone having touched it.
    if (input.checked === field.initial) field.write(field.on)
    else adopt(input)
  }
  // Last, because a form library writes to the element as soon as it gets it.
  const detach = attachRef(ref, input)
  field.mounted = true
  return detach
}

/** One set of listeners serves all the checkboxes of a document or shadow root. */
function listen(input: HTMLInputElement) {
  const root = input.getRootNode()
  if (roots.has(root)) return
  roots.add(root)
  root.addEventListener('click', onClick, true)
  root.addEventListener('change', onChange, true)
  root.addEventListener('reset', onReset, true)
  root.addEventListener('formdata', onFormData, true)
  input.ownerDocument.defaultView?.addEventListener('pageshow', onPageShow, true)
}

/** A script set `checked`. As on any checkbox, `disabled` does not stop it, so it is a RESET. */
function onWrite(this: HTMLInputElement, value: unknown) {
  const { core, mounted, write, refresh } = fields.get(this)!
  const action = { type: 'RESET', on: !!value } as const
  write(action.on)
  refresh()
  if (action.on === core.source.get()) return
  if (mounted) dispatch(core, action)
  // A form library's default value arrives during the mount, where no callback may run.
  else if (!isControlled(core)) core.source.set(action.on, action)
}

/** Takes over a change that React missed: a click before hydration, or a value restored on Back. */
function adopt(input: HTMLInputElement) {
  const field = fields.get(input)
  if (!field || input.checked === field.on) return
  if (input.checked !== field.core.source.get()) field.core.actions.toggle()
  field.refresh()
}

/** The browser undoes a cancelled click, also one that is cancelled after the toggle changed. */
function onClick(event: Event) {
  const field = fields.get(event.target!)
  if (field) setTimeout(() => field.write(field.on))
}

function onChange(event: Event) {
  adopt(event.target as HTMLInputElement)
}

/** On Back, Chromium restores values just before the page shows, and fires no event for them. */
function onPageShow(event: Event) {
  const { document } = event.currentTarget as Window
  document.querySelectorAll('input').forEach(adopt)
}

function onReset(event: Event) {
  afterListeners(event, () =>
    eachField(event, (input, { core, write, refresh }) => {
      if (!isControlled(core)) {
        write(!!core.options.defaultOn)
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

function eachField(
  { target }: Event,
  visit: (input: HTMLInputElement, field: Required<Field>) => void,
) {
  // Not `form.elements`, which a field named "elements" replaces.
  for (const input of Reflect.get(Object.getPrototypeOf(target), 'elements', target) ?? []) {
    const field = fields.get(input)
    if (field) visit(input, field)
  }
}
