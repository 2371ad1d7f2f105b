// React 19 resets a form after each action, to a default that may not hold the saved value yet.
// An app that saves from a toggle's callback hears of that reset, and of the new default, as
// changes. This file keeps it from saving the old default for good, or from saving without end.
import { createRootListener } from '../dom/root-listener.js'
import type { FieldOwner } from './field.js'

/** What resets and defaults have done to an owner since the user or the app last changed it. */
export interface ResetHistory {
  value: unknown
  changeCount: number
  /** The form's last submit when the first of those changes was made. */
  firstSubmit: Event | undefined
}

/** One change to the old default, and one to the saved value. More would feed an autosave loop. */
const MAX_REPORTED_CHANGES = 2

const lastSubmits = new WeakMap<EventTarget, Event>()

export const listenForSubmits = /* @__PURE__ */ createRootListener({
  submit: (event) => lastSubmits.set(event.target!, event),
  // A user who presses a reset button does want the default to be saved.
  click({ target }) {
    const form = (target as Element).closest?.<HTMLButtonElement>('[type=reset]')?.form
    if (form) lastSubmits.delete(form)
  },
})

function cancelEvent(event: Event) {
  event.preventDefault()
  event.stopImmediatePropagation()
}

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
  const history = owner.resetHistory?.value === getValue() ? owner.resetHistory : undefined
  const changeCount = (history?.changeCount ?? 0) + +isChange

  if (lastSubmits.has(form)) form.addEventListener('submit', cancelEvent, true)
  try {
    reset(changeCount > MAX_REPORTED_CHANGES)
  } finally {
    form.removeEventListener('submit', cancelEvent, true)
  }

  const firstSubmit = history?.changeCount ? history.firstSubmit : lastSubmits.get(form)
  owner.resetHistory = { value, changeCount, firstSubmit }

  // If the app has saved the old default meanwhile, that is about to come back as a new default.
  // The value must stay until the app has saved it, which the next reset shows.
  const isAwaitingSave =
    isChange && changeCount === MAX_REPORTED_CHANGES && firstSubmit !== lastSubmits.get(form)

  owner.onCommit = () => {
    if (getValue() !== value) {
      owner.onCommit = owner.resetHistory = undefined
    } else if (getDefault() !== value && !isAwaitingSave) {
      // `onCommit` runs in an insertion effect, where React allows no state update.
      queueMicrotask(() => resetAndFollowDefault(owner, form, getValue, getDefault, reset))
    }
  }
}
