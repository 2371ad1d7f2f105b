// Turns each change to an input's `checked` into an action on its toggle, with a function for each
// cause: a script, a reset, Back or an early click. A normal click is dispatched by the `onChange`
// of `getInputProps`, which then assigns `checked` and so reaches `handleScriptWrite`.
import { dispatch, isDisplayedOn, type ToggleCore } from '../core/core.js'
import { warnOfIgnoredDefault } from '../core/warnings.js'
import { afterListeners } from '../dom/after-listeners.js'
import { createRootListener } from '../dom/root-listener.js'
import { getFormControls, getOffValues, overrideEntries } from './entries.js'
import { writeRenderedValue, type Field } from './field.js'
import { afterHydration, replayClick } from './replay-change.js'
import { listenForSubmits, resetAndFollowDefault } from './reset.js'

type ConnectedField = Field & Required<Pick<Field, 'input' | 'setChecked'>>

const fieldsByInput = new WeakMap<EventTarget, ConnectedField>()

/** True for a controlled, shared, stored or optimistic toggle, and for an item of a group. */
export const hasExternalValue = (core: ToggleCore) => core.options.on !== undefined

/** Call this when React first attaches an input. A label that comes or goes replaces the input. */
export function connectField(newField: Field, input: HTMLInputElement): void {
  // Assigning to `checked` fires no event, so its setter is wrapped. React has already put its
  // own wrapper on the element; Preact has not.
  const original = (Object.getOwnPropertyDescriptor(input, 'checked') ??
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'checked'))!
  Object.defineProperty(input, 'checked', { ...original, set: handleScriptWrite })
  // A replacement was never in the server's HTML, so its value is not an early click.
  if (newField.input) newField.initialOn = input.checked
  const field = Object.assign(newField, { input, setChecked: original.set!.bind(input) })
  fieldsByInput.set(input, field)

  const { on, autoComplete, forceUpdate } = field.props
  const { checked } = input
  if (checked !== field.initialOn) afterHydration(forceUpdate, () => replayChange(field, checked))
  // In a hidden <Activity>, the toggle can change before the input is attached.
  if (on !== field.initialOn) writeRenderedValue(field)

  overrideEntries(input, getFormValues)
  listenForInputEvents(input)
  listenForSubmits(input)
  if (autoComplete !== 'off') {
    input.ownerDocument.defaultView?.addEventListener('pageshow', replayRestoredValues)
  }
}

function getFormValues(input: HTMLInputElement) {
  const { group, offValue } = fieldsByInput.get(input)!.props
  return group?.isLeftOut(input) ? [] : getOffValues(input, offValue)
}

/** Handles a click before hydration, or a value that the browser restored on Back. */
async function replayChange(field: ConnectedField, on: boolean) {
  // `keepOne` would refuse this until the group's other inputs have been turned on.
  if (!on && field.props.group?.props.keepOne) await Promise.resolve()
  field.props.forceUpdate()
  // A click cannot turn a radio off. The replayed click on the chosen radio does that.
  if (!on && field.input.type === 'radio') return
  // With no change listener, keep the value and fire no event, as a plain checkbox does.
  if (!field.props.hasListener) return acceptChange(field, on)
  field.setChecked(!on)
  replayClick(field.input)
}

/** Asks the toggle to take a value that the input already has. */
function acceptChange(field: Field, on: boolean) {
  const { core, readOnly, forceUpdate } = field.props
  if (on === isDisplayedOn(core)) return
  forceUpdate()
  if (!readOnly) core.actions.toggle()
}

/** A script can set a disabled checkbox, so this is a RESET, which `disabled` does not block. */
function handleScriptWrite(this: HTMLInputElement, value: unknown) {
  const field = fieldsByInput.get(this)!
  const { core, group, forceUpdate } = field.props
  const on = !!value
  field.setChecked(on)
  forceUpdate()
  if (on === isDisplayedOn(core)) {
    // The browser has unchecked the previous radio, even if this is a refused click being undone.
    if (this.type === 'radio') group?.onSet?.()
  } else if (field.hasMounted) dispatch(core, { type: 'RESET', on })
  // A write during the mount is a form library's default value, and must call no callback.
  else if (!hasExternalValue(core)) core.source.set(on, { type: 'RESET', on })
  else if (process.env.NODE_ENV !== 'production') warnOfIgnoredDefault()
}

/** Runs just before the browser resets the form. */
function handleFormReset(field: ConnectedField, event: Event) {
  const { core, forceUpdate } = field.props
  const getValue = () => core.source.getLatest()
  const getDefault = () => !!core.options.defaultOn
  function reset(isSilent: boolean) {
    const withoutCallbacks = { ...core, options: { stateReducer: core.options.stateReducer } }
    dispatch(isSilent ? withoutCallbacks : core, { type: 'RESET', on: getDefault() })
  }
  forceUpdate()
  if (!hasExternalValue(core)) resetAndFollowDefault(core, event, getValue, getDefault, reset)
  // The browser's reset copies this to `checked`.
  field.input.defaultChecked = isDisplayedOn(core)
}

const listenForInputEvents = /* @__PURE__ */ createRootListener({
  reset(event) {
    afterListeners(event, () => {
      for (const control of getFormControls(event.target!)) {
        const field = fieldsByInput.get(control)
        if (field) handleFormReset(field, event)
      }
    })
  },

  click(event) {
    const field = fieldsByInput.get(event.target!)
    if (!field) return
    field.isClickPending = true
    setTimeout(() => {
      field.isClickPending = false
      // The browser undoes a cancelled click, even one that was cancelled after the toggle changed.
      if (event.defaultPrevented) writeRenderedValue(field)
    })
  },

  // If a native listener stops a click before React sees it, the input still changes.
  change(event) {
    const field = fieldsByInput.get(event.target!)
    if (!field) return
    afterListeners(event, () => {
      if (field.isClickPending) acceptChange(field, field.input.checked)
    })
  },
})

/** On Back, Chromium restores form fields just before `pageshow`, and fires no event for them. */
function replayRestoredValues({ currentTarget }: Event) {
  for (const input of (currentTarget as Window).document.querySelectorAll('input')) {
    const field = fieldsByInput.get(input)
    const { checked } = input
    if (!field || field.props.autoComplete === 'off' || checked === field.props.on) continue
    // All are read before any is replayed, because a change to a group writes to each of its inputs.
    queueMicrotask(() => replayChange(field, checked))
  }
}
