// What the kit knows of each toggle or group that can be in a form.
import type { Observable } from '../core/listeners.js'
import type { Binding } from './binding.js'
import type { OwnerProps } from './change-listener.js'
import type { ResetDecision } from './reset-rule.js'

/** How a reset reads and changes the value of a toggle or a group. */
export interface ResettableValue {
  /** These two are compared with `===`, so a group gives its values as sorted JSON. */
  getLatest: () => unknown
  getDefault: () => unknown
  /** Returns to the default, and calls the app back unless `isSilent`. */
  reset: (isSilent: boolean) => void
  getProps: () => OwnerProps
}

export interface FormState {
  /** Its inputs. A group of buttons has none. */
  bindings?: Set<Binding>
  /** Given at its first reset, which most fields never have. */
  value?: ResettableValue
  /** Kept from a reset until the user or the app's code next chooses a value. */
  lastReset?: (ResetDecision & { form: HTMLFormElement }) | undefined
  /** True while a reset, or a default that follows one, is being applied. */
  isResetting?: boolean
}

const states = new WeakMap<Observable, FormState>()

/** `owner` is the core of a toggle or of a group. Its state is made at the first call. */
export function getFormState(owner: Observable): FormState {
  if (!states.has(owner)) states.set(owner, {})
  return states.get(owner)!
}

export const hasFormState = (owner: Observable) => states.has(owner)
