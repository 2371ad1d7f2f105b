// A checkbox or radio whose value lives in a toggle. Whatever moves the input becomes an action on
// that toggle, and the result is written back to the input. A normal click is dispatched by
// the `onChange` of `getInputProps`, which then assigns `checked` and so reaches `handleScriptWrite`.
import type { Ref } from 'react'
import { dispatch, isDisplayedOn, type ToggleCore } from '../core/core.js'
import { warnOfIgnoredDefault } from '../core/warnings.js'
import { afterListeners } from '../dom/after-listeners.js'
import { createRootListener } from '../dom/root-listener.js'
import { setRef } from '../dom/set-ref.js'
import type { ListenerProps } from './change-listener.js'
import { getFormControls, getOffValues, overrideEntries } from './entries.js'
import { getFields, type FieldOwner } from './field-registry.js'
import { afterHydration, replayClick } from './replay-change.js'
import { listenForSubmits, resetAndFollowDefault } from './reset.js'

/** What an input in a `ToggleGroup.Item` needs to know of the group. */
export interface InputGroup extends FieldOwner {
  props: ListenerProps
  /** Whether the group submits this input's value itself. */
  submitsFor: (input: HTMLInputElement) => boolean
}

export interface ToggleFieldProps {
  core: ToggleCore
  group: InputGroup | undefined
  on: boolean
  readOnly: boolean | undefined
  offValue: string | undefined
  hasListener: boolean
  /** Whether the browser may restore its value on Back. */
  canBeRestored: boolean
  /** Renders again with a higher `updateCount`, which writes `on` to the input. */
  forceUpdate: () => void
  updateCount: number
}

/** True for a controlled, shared, stored or optimistic toggle, and for an item of a group. */
export const hasExternalValue = (core: ToggleCore) => core.options.on !== undefined

const withoutCallbacks = (core: ToggleCore): ToggleCore => ({
  ...core,
  options: { stateReducer: core.options.stateReducer },
})

const fieldsByInput = new WeakMap<EventTarget, ToggleField>()

export class ToggleField {
  /** Undefined until React attaches the ref, and always under a renderer with no DOM. */
  declare input: HTMLInputElement
  /** True from the start of a click until React calls `onChange` for it. */
  declare hasUnhandledClick?: boolean
  /** True once the app's ref has been given the input. */
  #hasMounted = false
  #originalSetter: ((on: boolean) => void) | undefined
  readonly #initialOn: boolean

  constructor(public props: ToggleFieldProps) {
    this.#initialOn = props.on
  }

  /** Takes the props of a render that React has committed. Returns the effect's cleanup. */
  update(props: ToggleFieldProps): () => void {
    const { on, updateCount } = this.props
    this.props = props
    // Writing on every commit would undo a click, as React can commit before it calls `onChange`.
    if (props.on !== on || props.updateCount !== updateCount) this.showRendered()
    const fields = getFields(props.group ?? props.core).add(this)
    return () => fields.delete(this)
  }

  /** Shows a change that React has not rendered yet. */
  showUnrendered(): void {
    const on = isDisplayedOn(this.props.core)
    if (this.hasUnhandledClick || on === this.input?.checked) return
    this.#setChecked(on)
    // The render has the last word: a parent may refuse the change, or a transition may delay it.
    queueMicrotask(() => this.showRendered())
  }

  /** Shows the value of the last render. */
  showRendered(): void {
    const { on, group } = this.props
    const wasChosenRadio = this.input?.type === 'radio' && this.input.checked
    this.#setChecked(on)
    // Checking this radio unchecked the one that is on.
    if (wasChosenRadio && !on && group) {
      for (const field of getFields(group)) if (field.props.on) field.showRendered()
    }
  }

  /** The input's ref callback. */
  attach(input: HTMLInputElement | null, forwardedRef: Ref<HTMLInputElement>) {
    if (input && !this.input) this.#connect(input)
    // This comes last, because react-hook-form writes to the input as soon as it gets it.
    const cleanup = setRef(forwardedRef, input)
    this.#hasMounted = true
    return cleanup
  }

  #connect(input: HTMLInputElement) {
    const { on, forceUpdate } = this.props
    const { checked } = input
    this.input = input
    fieldsByInput.set(input, this)

    // Assigning to `checked` fires no event, so its setter is wrapped. React has already put its
    // own wrapper on the element; Preact has not.
    const original = (Object.getOwnPropertyDescriptor(input, 'checked') ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'checked'))!
    this.#originalSetter = original.set!
    Object.defineProperty(input, 'checked', { ...original, set: setCheckedFromScript })

    if (checked !== this.#initialOn) afterHydration(forceUpdate, () => this.replayChange(checked))
    // In a hidden <Activity>, the toggle can change before the input is attached.
    if (on !== this.#initialOn) this.#setChecked(on)

    overrideEntries(input, getFormValues)
    listenForInputEvents(input)
    listenForSubmits(input)
    if (this.props.canBeRestored) {
      input.ownerDocument.defaultView?.addEventListener('pageshow', replayRestoredValues)
    }
  }

  markClickHandled(): void {
    this.hasUnhandledClick = false
  }

  /** Handles a click before hydration, or a value that the browser restored on Back. */
  replayChange(on: boolean): void {
    this.props.forceUpdate()
    // A click cannot turn a radio off. The replayed click on the chosen radio does that.
    if (!on && this.input.type === 'radio') return
    // With no change listener, keep the value and fire no event, as a plain checkbox does.
    if (!this.props.hasListener) return this.acceptChange(on)
    this.#setChecked(!on)
    replayClick(this.input)
  }

  /** Asks the toggle to take a value that the input already has. */
  acceptChange(on: boolean): void {
    const { core, readOnly, forceUpdate } = this.props
    if (on === isDisplayedOn(core)) return
    forceUpdate()
    if (!readOnly) core.actions.toggle()
  }

  /** A script can set a disabled checkbox, so this is a RESET, which `disabled` does not block. */
  handleScriptWrite(on: boolean): void {
    const { core, forceUpdate } = this.props
    const action = { type: 'RESET', on } as const
    this.#setChecked(on)
    forceUpdate()
    if (on === isDisplayedOn(core)) return
    if (this.#hasMounted) dispatch(core, action)
    // A write during the mount is a form library's default value, and must call no callback.
    else if (!hasExternalValue(core)) core.source.set(on, action)
    else if (process.env.NODE_ENV !== 'production') warnOfIgnoredDefault()
  }

  /** Runs just before the browser resets the form. */
  handleFormReset(form: EventTarget): void {
    const { core, forceUpdate } = this.props
    forceUpdate()
    if (!hasExternalValue(core)) {
      const getDefault = () => !!core.options.defaultOn
      resetAndFollowDefault(
        core,
        form,
        () => core.source.getLatest(),
        getDefault,
        (isSilent) =>
          dispatch(isSilent ? withoutCallbacks(core) : core, { type: 'RESET', on: getDefault() }),
      )
    }
    // The browser's reset copies this to `checked`.
    this.input.defaultChecked = isDisplayedOn(core)
  }

  /** Sets `checked` without calling `handleScriptWrite`. */
  #setChecked(on: boolean): void {
    this.#originalSetter?.call(this.input, on)
  }
}

function getFormValues(input: HTMLInputElement) {
  const { group, offValue } = fieldsByInput.get(input)!.props
  return group?.submitsFor(input) ? [] : getOffValues(input, offValue)
}

function setCheckedFromScript(this: HTMLInputElement, value: unknown) {
  fieldsByInput.get(this)!.handleScriptWrite(!!value)
}

const listenForInputEvents = /* @__PURE__ */ createRootListener({
  reset(event) {
    const form = event.target!
    afterListeners(event, () => {
      for (const control of getFormControls(form)) fieldsByInput.get(control)?.handleFormReset(form)
    })
  },

  click(event) {
    const field = fieldsByInput.get(event.target!)
    if (!field) return
    field.hasUnhandledClick = true
    setTimeout(() => {
      field.markClickHandled()
      // The browser undoes a cancelled click, even one that was cancelled after the toggle changed.
      if (event.defaultPrevented) field.showRendered()
    })
  },

  // If a native listener stops a click before React sees it, the input still changes.
  change(event) {
    const field = fieldsByInput.get(event.target!)
    if (!field) return
    afterListeners(event, () => {
      if (field.hasUnhandledClick) field.acceptChange(field.input.checked)
    })
  },
})

/** On Back, Chromium restores form fields just before `pageshow`, and fires no event for them. */
function replayRestoredValues({ currentTarget }: Event) {
  for (const input of (currentTarget as Window).document.querySelectorAll('input')) {
    const field = fieldsByInput.get(input)
    if (field?.props.canBeRestored && input.checked !== field.props.on)
      field.replayChange(input.checked)
  }
}
