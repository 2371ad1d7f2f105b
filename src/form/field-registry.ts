import type { ToggleField } from './toggle-field.js'

/** A toggle or a group. */
export interface FieldOwner {
  /** Called when its value has changed, before the app's callbacks. */
  onSet?: (() => void) | undefined
}

const fieldsByOwner = new WeakMap<FieldOwner, Set<ToggleField>>()

/** The mounted inputs of a toggle or a group. */
export function getFields(owner: FieldOwner): Set<ToggleField> {
  if (!fieldsByOwner.has(owner)) {
    fieldsByOwner.set(owner, new Set())
    owner.onSet = () => writeValueToFields(owner)
  }
  return fieldsByOwner.get(owner)!
}

/** Does not wait for a render, so that a callback which submits the form sends the new value. */
export function writeValueToFields(owner: FieldOwner): void {
  for (const field of getFields(owner)) field.showUnrendered()
}
