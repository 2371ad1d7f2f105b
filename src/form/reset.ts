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

/** The changes that resets and new defaults have made since a value was last chosen. */
export interface Moves {
  chosen: unknown
  current: unknown
  /** The form's last submit at each change that counts towards the limit. */
  submits: (Submit | undefined)[]
}

export interface Resettable {
  /** Called after React has committed new props. */
  onCommit?: (() => void) | undefined
  /** True while a reset, or a default that follows one, is being applied. */
  isResetting?: boolean
  moves?: Moves | undefined
}

/** One change to the old default, and one to the saved value. More would feed an autosave loop. */
const MAX_REPORTED_CHANGES = 2

/** A reset after each save with no submit starts that count again. This ends such a loop. */
const MAX_ROUND_TRIPS = 10

/** How often the moves have led back to the chosen value, since the user's last click or key. */
let roundTrips = new WeakMap<Moves, number>()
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
  keydown: () => (roundTrips = new WeakMap()),
  click({ target }) {
    roundTrips = new WeakMap()
    // A user who presses a reset button does want the default to be saved.
    const form = (target as Element).closest?.<HTMLButtonElement>('[type=reset]')?.form
    if (form) lastSubmits.delete(form)
  },
})

/** An action may reset the form as well as React. In an autosave, that must not restart the count. */
function isAutosaving(moves: Moves, submit: Submit | undefined) {
  const isAwaitingSavedValue = moves.submits.length === 1
  const hasSavedAgain = moves.submits[0] !== submit && roundTrips.has(moves)
  return submit?.submitter === null && (isAwaitingSavedValue || hasSavedAgain)
}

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
  const isFirstAfterSubmit = submit && (submit.reset ??= event) === event
  // A reset that follows no new submit may be loading a record, so it starts the count again.
  if (!isFirstAfterSubmit && owner.moves && !isAutosaving(owner.moves, submit)) {
    owner.moves.submits = []
  }
  moveToDefault()

  function moveToDefault() {
    const [from, to] = [getValue(), getDefault()]
    if (owner.moves?.current !== from) owner.moves = { chosen: from, current: from, submits: [] }
    const moves = owner.moves!
    moves.current = to
    const { submits } = moves
    const trips = roundTrips.get(moves) ?? 0
    const isChange = from !== to
    if (isChange) submits.push(lastSubmits.get(form))
    if (isChange && to === moves.chosen) roundTrips.set(moves, trips + 1)

    // A submit with no button between the two changes is a debounced autosave of the old default.
    // When that comes back as the default, it must not replace the user's choice.
    const hasAutosaved = submits[1] !== submits[0] && submits[1]?.submitter === null
    const ignoresNewDefaults = isChange && submits.length === MAX_REPORTED_CHANGES && hasAutosaved

    owner.onCommit = () => {
      if (getValue() !== to) owner.onCommit = owner.moves = undefined
      // `onCommit` runs in an insertion effect, where React allows no state update.
      else if (getDefault() !== to && !ignoresNewDefaults) queueMicrotask(moveToDefault)
    }

    resettingForm = form
    owner.isResetting = true
    try {
      reset(submits.length > MAX_REPORTED_CHANGES || trips >= MAX_ROUND_TRIPS)
    } finally {
      resettingForm = undefined
      owner.isResetting = false
    }
  }
}
