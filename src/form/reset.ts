// React 19 resets a form after each action, to a default that may not hold the saved value yet.
// An app that saves from a toggle's callback hears of that reset, and of the new default, as
// changes. This file keeps it from saving the old default for good, or from saving without end.
import { createRootListener } from '../dom/root-listener.js'
import type { FieldOwner } from './field.js'

/** One change to the old default, and one to the saved value. More would feed an autosave loop. */
const MAX_REPORTED_CHANGES = 2

/** Each form that has been submitted, and whether its last submit was the app's own doing. */
const submittedForms = new WeakMap<EventTarget, 'by user' | 'by app'>()
let hasUserActed = false

/** The form whose reset is being applied to a toggle or a group, if any. */
export let resettingForm: EventTarget | undefined

export const listenForSubmits = /* @__PURE__ */ createRootListener({
  submit(event) {
    const form = event.target!
    if (form === resettingForm && submittedForms.has(form)) {
      event.preventDefault()
      return event.stopImmediatePropagation()
    }
    submittedForms.set(form, hasUserActed ? 'by user' : 'by app')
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
  const earlierChanges = owner.lastReset?.value === getValue() ? owner.lastReset!.changes : 0
  const changes = earlierChanges + (isChange ? 1 : 0)
  owner.lastReset = { value, changes }

  // A debounced autosave has by now saved the old default, which is about to come back. Following
  // that could undo this change before it is saved, so wait for that save's own reset.
  const isAwaitingSave =
    isChange && changes === MAX_REPORTED_CHANGES && submittedForms.get(form) === 'by app'

  owner.onCommit = () => {
    if (getValue() !== value) {
      owner.onCommit = owner.lastReset = undefined
    } else if (getDefault() !== value && !isAwaitingSave) {
      // `onCommit` runs in an insertion effect, where React allows no state update.
      queueMicrotask(() => resetAndFollowDefault(owner, form, getValue, getDefault, reset))
    }
  }

  resettingForm = form
  try {
    reset(changes > MAX_REPORTED_CHANGES)
  } finally {
    resettingForm = undefined
  }
}
