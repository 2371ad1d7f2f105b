// Turns each change to an input's `checked` into an action on its toggle, with a function for each
// cause: a script, a reset, Back or an early click. A normal click is dispatched by the `onChange`
// of `getInputProps`, which then assigns `checked` and so reaches `handleScriptWrite`.
import { dispatch, isDisplayedOn, type ToggleCore } from '../core/core.js'
import { notify } from '../core/listeners.js'
import { warnOfIgnoredDefault } from '../core/warnings.js'
import { afterListeners } from '../dom/after-listeners.js'
import { createRootListener } from '../dom/root-listener.js'
import { getFormControls, getOffValues, overrideEntries } from './entries.js'
import { writeLatestValue, writeRenderedValue, type Binding } from './binding.js'
import { getFormState, type ResettableValue } from './form-state.js'
import { afterHydration, replayClick } from './replay-change.js'
import { resetValue } from './reset.js'
import { listenForSubmits } from './submits.js'

type ConnectedBinding = Binding & Required<Pick<Binding, 'input' | 'setChecked'>>

const bindingsByInput = new WeakMap<EventTarget, ConnectedBinding>()

/** True for a controlled, shared, stored or optimistic toggle, and for an item of a group. */
export const hasExternalValue = (core: ToggleCore) => core.options.on !== undefined

/** Call this when React first attaches an input. A label that comes or goes replaces the input. */
export function connectInput(newBinding: Binding, input: HTMLInputElement): void {
  // Assigning to `checked` fires no event, so its setter is wrapped. React has already put its
  // own wrapper on the element; Preact has not.
  const original = (Object.getOwnPropertyDescriptor(input, 'checked') ??
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'checked'))!
  Object.defineProperty(input, 'checked', { ...original, set: handleScriptWrite })
  // A replacement was never in the server's HTML, so its value is not an early click.
  if (newBinding.input) newBinding.initialOn = input.checked
  const binding = Object.assign(newBinding, { input, setChecked: original.set!.bind(input) })
  bindingsByInput.set(input, binding)

  const { on, autoComplete, forceUpdate } = binding.props
  const { checked } = input
  if (checked !== binding.initialOn)
    afterHydration(forceUpdate, () => replayChange(binding, checked))
  // In a hidden <Activity>, the toggle can change before the input is attached.
  if (on !== binding.initialOn) writeRenderedValue(binding)

  overrideEntries(input, getFormValues)
  listenForInputEvents(input)
  listenForSubmits(input)
  if (autoComplete !== 'off') {
    input.ownerDocument.defaultView?.addEventListener('pageshow', replayRestoredValues)
  }
}

function getFormValues(input: HTMLInputElement) {
  const { group, offValue } = bindingsByInput.get(input)!.props
  return group?.isLeftOut?.(input) ? [] : getOffValues(input, offValue)
}

/** Handles a click before hydration, or a value that the browser restored on Back. */
async function replayChange(binding: ConnectedBinding, on: boolean) {
  // `keepOne` would refuse this until the group's other inputs have been turned on.
  if (!on && binding.props.group?.props.keepOne) await Promise.resolve()
  binding.props.forceUpdate()
  // A click cannot turn a radio off. The replayed click on the chosen radio does that.
  if (!on && binding.input.type === 'radio') return
  // With no change listener, keep the value and fire no event, as a plain checkbox does.
  if (!binding.props.hasListener) return acceptChange(binding, on)
  binding.setChecked(!on)
  replayClick(binding.input)
}

/** Asks the toggle to take a value that the input already has. */
function acceptChange(binding: Binding, on: boolean) {
  const { core, readOnly, forceUpdate } = binding.props
  if (on === isDisplayedOn(core)) return
  forceUpdate()
  if (!readOnly) core.actions.toggle()
}

/** A script can set a disabled checkbox, so this is a RESET, which `disabled` does not block. */
function handleScriptWrite(this: HTMLInputElement, value: unknown) {
  const binding = bindingsByInput.get(this)!
  const { core, group, forceUpdate } = binding.props
  const on = !!value
  binding.setChecked(on)
  forceUpdate()
  if (on === isDisplayedOn(core)) {
    // The browser has unchecked the previous radio, even if this is a refused click being undone.
    if (this.type === 'radio' && group) writeLatestValue(getFormState(group))
  } else if (binding.hasMounted) dispatch(core, { type: 'RESET', on })
  // A write during the mount is a form library's default value, and must call no callback.
  else if (!hasExternalValue(core)) core.source.set(on, { type: 'RESET', on })
  else if (process.env.NODE_ENV !== 'production') warnOfIgnoredDefault()
}

const getResettableValue = (core: ToggleCore): ResettableValue => ({
  getLatest: () => core.source.getLatest(),
  getDefault: () => !!core.options.defaultOn,
  reset: (isSilent) => dispatch(core, { type: 'RESET', on: !!core.options.defaultOn }, isSilent),
  getProps: () => core.options,
})

/** Runs just before the browser resets the form. */
function handleFormReset(binding: ConnectedBinding, event: Event) {
  const { core, forceUpdate } = binding.props
  forceUpdate()
  notify(core, 'confirm')
  if (!hasExternalValue(core)) resetValue(core, getResettableValue(core), event)
  // The browser's reset copies this to `checked`.
  binding.input.defaultChecked = isDisplayedOn(core)
}

const listenForInputEvents = /* @__PURE__ */ createRootListener({
  reset(event) {
    afterListeners(event, () => {
      for (const control of getFormControls(event.target!)) {
        const binding = bindingsByInput.get(control)
        if (binding) handleFormReset(binding, event)
      }
    })
  },

  click(event) {
    const binding = bindingsByInput.get(event.target!)
    if (!binding) return
    binding.isClickPending = true
    setTimeout(() => {
      binding.isClickPending = false
      // The browser undoes a cancelled click, even one that was cancelled after the toggle changed.
      if (event.defaultPrevented) writeRenderedValue(binding)
    })
  },

  // If a native listener stops a click before React sees it, the input still changes.
  change(event) {
    const binding = bindingsByInput.get(event.target!)
    if (!binding) return
    afterListeners(event, () => {
      if (binding.isClickPending) acceptChange(binding, binding.input.checked)
    })
  },
})

/** On Back, Chromium restores form fields just before `pageshow`, and fires no event for them. */
function replayRestoredValues({ currentTarget }: Event) {
  for (const input of (currentTarget as Window).document.querySelectorAll('input')) {
    const binding = bindingsByInput.get(input)
    const { checked } = input
    if (!binding || binding.props.autoComplete === 'off' || checked === binding.props.on) continue
    // All are read before any is replayed, because a change to a group writes to each of its inputs.
    queueMicrotask(() => replayChange(binding, checked))
  }
}
