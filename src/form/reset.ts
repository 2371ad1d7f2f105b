// React 19 resets a form after each action, perhaps before the saved value has become the default.
// The reset calls `onToggle`, so an app that saves from there would overwrite the user's choice, or
// save without end. This file prevents both.
import { createRootListener } from '../dom/root-listener.js'
import type { FieldOwner } from './field.js'

/** One change to the old default, and one to the saved value. More would feed an autosave loop. */
const MAX_REPORTED_CHANGES = 2

/** Each form that has been submitted, and who caused its last submit. */
const submittedForms = new WeakMap<EventTarget, 'user' | 'app'>()
let hasUserActed = false

/** The form whose reset is being applied to a toggle or a group, if any. */
export let resettingForm: EventTarget | undefined

export const listenForSubmits = /* @__PURE__ */ createRootListener({
  submit(event) {
    const form = event.target!
    // Blocks a submit that is made by the callback of a reset.
    if (form === resettingForm && submittedForms.has(form)) {
      event.preventDefault()
      return event.stopImmediatePropagation()
    }
    submittedForms.set(form, hasUserActed ? 'user' : 'app')
    hasUserActed = false
  },
  input: () => (hasUserActed = true),
  click({ target }) {
    hasUserActed = true
    // A user who presses a reset button does want the default to be saved.
    const form = (target as Element).closest?.<HTMLButtonElement>('[type=reset]')?.form
    if (form) submittedForms.delete(form)
  },
})

/**
 * Calls `reset` now, and again for each new default until the value is changed, as a native input
 * follows its default. If the form has been submitted, the callbacks of `reset` cannot submit it.
 */
export function resetAndFollowDefault<Value>(
  owner: FieldOwner,
  form: EventTarget,
  getValue: () => Value,
  getDefault: () => Value,
  reset: (isSilent: boolean) => void,
): void {
  const value = getDefault()
  const isChange = getValue() !== value
  const earlierChanges = owner.lastReset?.value === getValue() ? owner.lastReset!.changeCount : 0
  const changeCount = isChange ? earlierChanges + 1 : earlierChanges
  owner.lastReset = { value, changeCount }

  // With a debounced autosave, the app saved B, the reset went back to A, and the app saved A too.
  // B has now arrived, and the app will save it again. A must not replace it before then.
  const ignoresNewDefaults =
    isChange && changeCount === MAX_REPORTED_CHANGES && submittedForms.get(form) === 'app'

  owner.onCommit = () => {
    if (getValue() !== value) {
      owner.onCommit = owner.lastReset = undefined
    } else if (getDefault() !== value && !ignoresNewDefaults) {
      // `onCommit` runs in an insertion effect, where React allows no state update.
      queueMicrotask(() => resetAndFollowDefault(owner, form, getValue, getDefault, reset))
    }
  }

  resettingForm = form
  try {
    reset(changeCount > MAX_REPORTED_CHANGES)
  } finally {
    resettingForm = undefined
  }
}
