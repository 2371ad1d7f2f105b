// A reset calls `onToggle`, and many apps submit from there. React 19 also resets a form after each
// action, perhaps before the saved value has become the default. This file keeps such an app from
// saving a half-reset form, from overwriting the user's choice, and from saving without end.
import { createRootListener } from '../dom/root-listener.js'

export interface Submit {
  /** Null if the app called `requestSubmit()` with no button. */
  submitter: HTMLElement | null
  /** The first reset that followed it. */
  reset?: Event
}

export interface Resettable {
  /** Called after React has committed new props. */
  onCommit?: (() => void) | undefined
  /** True while a reset, or a default that follows one, is being applied. */
  isResetting?: boolean
  /** The value after the last reset, and the form's last submit at each change that led to it. */
  lastReset?: { value: unknown; submits: (Submit | undefined)[] } | undefined
}

/** One change to the old default, and one to the saved value. More would feed an autosave loop. */
const MAX_REPORTED_CHANGES = 2

const lastSubmits = new WeakMap<EventTarget, Submit>()
let resettingForm: EventTarget | undefined

export const listenForSubmits = /* @__PURE__ */ createRootListener({
  submit(event) {
    const form = event.target as HTMLFormElement
    const { submitter } = event as SubmitEvent
    if (form !== resettingForm) return lastSubmits.set(form, { submitter })

    // The browser has not reset the other fields yet, so this submit must wait. It is dropped if
    // the form has been submitted by then: for an action, or for another field of this reset.
    event.preventDefault()
    event.stopImmediatePropagation()
    setTimeout(() => !lastSubmits.has(form) && form.requestSubmit(submitter))
  },
  click({ target }) {
    // A user who presses a reset button does want the default to be saved.
    const form = (target as Element).closest?.<HTMLButtonElement>('[type=reset]')?.form
    if (form) lastSubmits.delete(form)
  },
})

/** Calls `reset` now, and for each new default until the value is changed, as a native input does. */
export function resetAndFollowDefault<Value>(
  owner: Resettable,
  event: Event,
  getValue: () => Value,
  getDefault: () => Value,
  reset: (isSilent: boolean) => void,
): void {
  const form = event.target!
  const submit = lastSubmits.get(form)
  // A reset that follows no new submit is no part of a loop. The app may be loading a record.
  if (!submit || (submit.reset ??= event) !== event) owner.lastReset = undefined
  moveToDefault()

  function moveToDefault() {
    const value = getDefault()
    const isChange = getValue() !== value
    const submits = owner.lastReset?.value === getValue() ? owner.lastReset!.submits : []
    if (isChange) submits.push(lastSubmits.get(form))
    owner.lastReset = { value, submits }
    const changeCount = submits.length

    // A submit with no button between the two changes is a debounced autosave of the old default.
    // When that comes back as the default, it must not replace the user's choice.
    const hasAutosaved = submits[1] !== submits[0] && submits[1]?.submitter === null
    const ignoresNewDefaults = isChange && changeCount === MAX_REPORTED_CHANGES && hasAutosaved

    owner.onCommit = () => {
      if (getValue() !== value) owner.onCommit = owner.lastReset = undefined
      // `onCommit` runs in an insertion effect, where React allows no state update.
      else if (getDefault() !== value && !ignoresNewDefaults) queueMicrotask(moveToDefault)
    }

    resettingForm = form
    owner.isResetting = true
    try {
      reset(changeCount > MAX_REPORTED_CHANGES)
    } finally {
      resettingForm = undefined
      owner.isResetting = false
    }
  }
}
