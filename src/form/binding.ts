// A binding ties a checkbox or a radio to the toggle that holds its value. This file writes it to
// the input. React is not given `checked`, because it would write it in the middle of a click.
import { isDisplayedOn, type ToggleCore } from '../core/core.js'
import { listen, type Observable } from '../core/listeners.js'
import type { OwnerProps } from './change-listener.js'
import { getFormState, type FormState } from './form-state.js'

/** What the parts in an item need to know of its group or its accordion. */
export interface ItemOwner extends Observable {
  props: OwnerProps & { keepOne: boolean; name?: string | undefined }
  /** True for a group, which is told when its form is reset. An accordion is not. */
  hearsResets?: boolean
  /** Whether this input must be kept out of the form data. */
  isLeftOut?: (input: HTMLInputElement) => boolean
  /** The attribute by which the stylesheet knows the panel of one of its items. */
  panelAttribute: string
}

export interface BindingProps {
  core: ToggleCore
  group: ItemOwner | undefined
  on: boolean
  name: string | undefined
  readOnly: boolean | undefined
  offValue: string | undefined
  hasListener: boolean
  autoComplete: string | undefined
  /** Renders again with a higher `updateCount`, which writes `on` to the input. */
  forceUpdate: () => void
  updateCount: number
}

export interface Binding {
  props: BindingProps
  initialOn: boolean
  /** Undefined until React attaches the ref, and always under a renderer with no DOM. */
  input?: HTMLInputElement
  /** Sets `checked` without it counting as a script's write. Defined together with `input`. */
  setChecked?: (on: boolean) => void
  /** True once the app's ref has been given the input. */
  hasMounted?: boolean
  /** True from the start of a click until React calls `onChange` for it. */
  isClickPending?: boolean
}

/** Takes the props of a render that React has committed. Returns the effect's cleanup. */
export function updateBinding(binding: Binding, props: BindingProps): () => void {
  const { on, name, updateCount } = binding.props
  binding.props = props
  // Writing on every commit would undo a click, as React can commit before it calls `onChange`.
  // When rows trade names, two radios share one for a moment, and the browser unchecks one of them.
  if (props.on !== on || props.name !== name || props.updateCount !== updateCount) {
    writeRenderedValue(binding)
  }

  const owner = props.group ?? props.core
  const state = getFormState(owner)
  if (!state.bindings) listen(owner, 'change', () => writeLatestValue(state))
  const bindings = (state.bindings ??= new Set()).add(binding)
  return () => bindings.delete(binding)
}

/** Puts the input back to the value of the last render. */
export function writeRenderedValue({ props: { on, group }, input, setChecked }: Binding): void {
  const wasChosenRadio = input?.type === 'radio' && input.checked
  setChecked?.(on)
  // The browser unchecked the previous radio when it checked this one, so check that again.
  if (wasChosenRadio && !on && group) {
    getFormState(group).bindings?.forEach((it) => it.props.on && writeRenderedValue(it))
  }
}

/** Does not wait for a render, so that a callback which submits the form sends the new value. */
export function writeLatestValue(state: FormState): void {
  for (const binding of state.bindings ?? []) {
    const on = isDisplayedOn(binding.props.core)
    if (binding.isClickPending || on === binding.input?.checked) continue
    binding.setChecked?.(on)
    // A reset is final, even inside a form action, which is a transition.
    if (!state.isResetting) queueMicrotask(() => letRenderDecide(binding))
  }
}

/** A parent may refuse a change, and a transition may delay it. The input must then go back. */
function letRenderDecide(binding: Binding) {
  const { core, on, forceUpdate } = binding.props
  const hasRendered = on === isDisplayedOn(core)
  if (hasRendered) writeRenderedValue(binding)
  // This update renders together with the change, unless the change is a transition.
  else forceUpdate()
}
