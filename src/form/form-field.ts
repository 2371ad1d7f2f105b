// What the kit knows of each toggle or group that can be in a form.
import type { Observable } from '../core/listeners.js'
import type { Binding } from './binding.js'
import type { OwnerProps } from './change-listener.js'
import type { ResetDecision } from './reset-rule.js'

/** How a reset reads and changes the value of a toggle or a group. */
export interface FieldValue {
  /** These two are compared with `===`. */
  getLatest: () => unknown
  getDefault: () => unknown
  /** Returns to the default, and calls the app back unless `isSilent`. */
  reset: (isSilent: boolean) => void
  getProps: () => OwnerProps
}

export interface FormField {
  /** Its inputs. A group of buttons has none. */
  bindings?: Set<Binding>
  /** Given at its first reset, which most fields never have. */
  value?: FieldValue
  /** Kept from a reset until the user or the app's code next chooses a value. */
  lastReset?: (ResetDecision & { form: HTMLFormElement }) | undefined
  /** True while a reset, or a default that follows one, is being applied. */
  isResetting?: boolean
}

const fields = new WeakMap<Observable, FormField>()

/** `owner` is the core of a toggle or of a group. */
export function getField(owner: Observable): FormField {
  if (!fields.has(owner)) fields.set(owner, {})
  return fields.get(owner)!
}

export const isField = (owner: Observable) => fields.has(owner)
