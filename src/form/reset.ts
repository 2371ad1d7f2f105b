// React resets a form after its action. A callback that submits on each change would hear of that
// reset, and save the default over what was just saved.
import { createListener } from '../dom/root-listener.js'

const submitted = new WeakSet<EventTarget>()

export const watchSubmits = /* @__PURE__ */ createListener({
  submit: ({ target }) => submitted.add(target!),
  // A person who presses Reset does ask for the default.
  click({ target }) {
    const form = (target as Element).closest?.<HTMLButtonElement>('[type=reset]')?.form
    if (form) submitted.delete(form)
  },
})

function block(event: Event) {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Runs the callbacks of a form's reset, and keeps them from submitting that form a second time. */
export function withoutResubmit(form: EventTarget, report: () => void): void {
  if (submitted.has(form)) form.addEventListener('submit', block, true)
  try {
    report()
  } finally {
    form.removeEventListener('submit', block, true)
  }
}
