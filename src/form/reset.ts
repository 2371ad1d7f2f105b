// React 19 resets a form after each action, to a default that may not hold the saved value yet.
// The two helpers here keep that old default from being saved over the user's change.
import { createRootListener } from '../dom/root-listener.js'

const submittedForms = new WeakSet<EventTarget>()

export const listenForSubmits = /* @__PURE__ */ createRootListener({
  submit: ({ target }) => submittedForms.add(target!),
  // A user who presses a reset button does want the default to be saved.
  click({ target }) {
    const form = (target as Element).closest?.<HTMLButtonElement>('[type=reset]')?.form
    if (form) submittedForms.delete(form)
  },
})

function cancelEvent(event: Event) {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Runs `reset`. If the form has been submitted, the callbacks of `reset` cannot submit it again. */
export function withoutResubmit(form: EventTarget, reset: () => void): void {
  if (submittedForms.has(form)) form.addEventListener('submit', cancelEvent, true)
  try {
    reset()
  } finally {
    form.removeEventListener('submit', cancelEvent, true)
  }
}

/**
 * After a form reset, a native input follows its default until it is next changed. This does the
 * same for a toggle or a group: it calls `reset` if the default changes before the value does.
 */
export function followDefault<Value>(
  owner: { onCommit?: (() => void) | undefined },
  getValue: () => Value,
  getDefault: () => Value,
  reset: () => void,
): void {
  const defaultAtReset = getDefault()
  owner.onCommit = () => {
    if (getValue() !== defaultAtReset) owner.onCommit = undefined
    // `onCommit` runs in an insertion effect, where React allows no state update.
    else if (getDefault() !== defaultAtReset) queueMicrotask(reset)
  }
}
