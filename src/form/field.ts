// A field is a checkbox or a radio whose value lives in a toggle. This file writes that value to
// the input. React is not given `checked`, because it would write it in the middle of a click.
import { isDisplayedOn, type ToggleCore } from '../core/core.js'
import type { OwnerProps } from './change-listener.js'
import type { Resettable } from './reset.js'

/** A toggle or a group, which holds the value that its fields show. */
export interface FieldOwner extends Resettable {
  /** Called when its value has changed, before the app's callbacks. */
  onSet?: (() => void) | undefined
  fields?: Set<Field>
}

/** What an input in a `ToggleGroup.Item` needs to know of the group. */
export interface InputGroup extends FieldOwner {
  props: OwnerProps & { keepOne: boolean }
  /** Whether this input must be kept out of the form data. */
  isLeftOut: (input: HTMLInputElement) => boolean
}

export interface FieldProps {
  core: ToggleCore
  group: InputGroup | undefined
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

export interface Field {
  props: FieldProps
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
export function updateField(field: Field, props: FieldProps): () => void {
  const { on, name, updateCount } = field.props
  field.props = props
  // Writing on every commit would undo a click, as React can commit before it calls `onChange`.
  // When rows trade names, two radios share one for a moment, and the browser unchecks one of them.
  if (props.on !== on || props.name !== name || props.updateCount !== updateCount) {
    writeRenderedValue(field)
  }

  const owner: FieldOwner = props.group ?? props.core
  owner.onSet ??= () => writeLatestValue(owner)
  const fields = (owner.fields ??= new Set()).add(field)
  return () => fields.delete(field)
}

/** Puts the input back to the value of the last render. */
export function writeRenderedValue({ props: { on, group }, input, setChecked }: Field): void {
  const wasChosenRadio = input?.type === 'radio' && input.checked
  setChecked?.(on)
  // The browser unchecked the previous radio when it checked this one, so check that again.
  if (wasChosenRadio && !on) group?.fields?.forEach((it) => it.props.on && writeRenderedValue(it))
}

/** Does not wait for a render, so that a callback which submits the form sends the new value. */
export function writeLatestValue(owner: FieldOwner): void {
  for (const field of owner.fields ?? []) {
    const on = isDisplayedOn(field.props.core)
    if (field.isClickPending || on === field.input?.checked) continue
    field.setChecked?.(on)
    // A reset is final, even inside a form action, which is a transition.
    if (!owner.isResetting) queueMicrotask(() => letRenderDecide(field))
  }
}

/** A parent may refuse a change, and a transition may delay it. The input must then go back. */
function letRenderDecide(field: Field) {
  const { core, on, forceUpdate } = field.props
  const hasRendered = on === isDisplayedOn(core)
  if (hasRendered) writeRenderedValue(field)
  // This update renders together with the change, unless the change is a transition.
  else forceUpdate()
}
