// React calls a checkbox's `onChange` only if `checked` differs from the last value assigned to it.
// That loses clicks in two ways. A reset or a cancelled click changes `checked` with no
// assignment. And a render between the click and `onChange` assigns the old value again.
import { createRootListener } from '../dom/root-listener.js'

/** Each watched checkbox, with its click if React has not called `onChange` for that yet. */
const clicks = new WeakMap<EventTarget, { event: Event; on: boolean } | undefined>()

const listenForClicks = /* @__PURE__ */ createRootListener({
  click(event) {
    const checkbox = event.target as HTMLInputElement
    if (!clicks.has(checkbox)) return
    clicks.set(checkbox, { event, on: checkbox.checked })
    makeReactSeeClick(checkbox)
  },
})

/** Call this when the checkbox mounts, and again when `onChange` has been called. */
export function watchNextClick(checkbox: HTMLInputElement): void {
  clicks.set(checkbox, undefined)
  listenForClicks(checkbox)
}

/** If a click is being dispatched, this makes sure that React will see it as a change. */
export function makeReactSeeClick(checkbox: HTMLInputElement): void {
  const click = clicks.get(checkbox)
  if (!click?.event.eventPhase) return
  // React sees this assignment, of the value from before the click.
  checkbox.checked = !click.on
  // It does not see this one, which goes straight to the browser's own setter.
  Reflect.set(Object.getPrototypeOf(checkbox), 'checked', click.on, checkbox)
}
