// A reset calls `onToggle`, and many apps save from there. React 19 also resets a form after each
// action, perhaps before the saved value has become the default. This file keeps such an app from
// overwriting the user's choice, and from saving without end.
//
// A "move" is a change of value that a reset, or a new default after one, makes.
import { warnOfResetLoop } from '../core/warnings.js'
import { hasOwnerListener, type OwnerProps } from './change-listener.js'
import {
  getLastSubmit,
  getPressCount,
  holdSubmits,
  isPartOfAutosave,
  type Submit,
} from './submits.js'

/** The moves since the user or the app's code last chose a value. */
export interface Moves {
  /** The value that they have led to. */
  value: unknown
  /** How many there were since the last reset that was no part of an autosave. */
  sinceManualReset: number
  /** How many there were since the user's last click or key, counted from the start of a pair. */
  sincePress: number
  /** The count of presses and the last submit at the time of the last move. */
  pressCount?: number
  submit?: Submit | undefined
}

export interface Resettable {
  /** Called after React has committed new props. */
  onCommit?: (() => void) | undefined
  /** True while a reset, or a default that follows one, is being applied. */
  isResetting?: boolean
  moves?: Moves | undefined
}

/** One move to the old default, and one to the saved value. Reporting more would feed an autosave. */
const MAX_MOVES_PER_RESET = 2

/**
 * Callbacks stop after this many. An app that resets after each save, and never submits, looks like
 * one that is loading records, so only a count can end its loop.
 */
const MAX_MOVES_PER_PRESS = 20

function hasAutosavedSinceLastMove(moves: Moves, form: HTMLFormElement) {
  const submit = getLastSubmit(form)
  return submit !== moves.submit && submit?.sentBy === 'autosave'
}

function recordMove(moves: Moves, value: unknown, form: HTMLFormElement) {
  const pressCount = getPressCount()
  // Moves come in pairs, away from the chosen value and back. A press must not split a pair, or
  // the limit would end a loop with the old default as the last thing saved.
  if (pressCount !== moves.pressCount) moves.sincePress %= 2
  moves.sincePress++
  moves.sinceManualReset++
  Object.assign(moves, { value, pressCount, submit: getLastSubmit(form) })
}

/** Calls `reset` now, and for each new default until the value is changed, as a native input does. */
export function resetAndFollowDefault<Value>(
  owner: Resettable,
  ownerProps: OwnerProps,
  event: Event,
  getValue: () => Value,
  getDefault: () => Value,
  reset: (isSilent: boolean) => void,
): void {
  const form = event.target as HTMLFormElement
  if (!isPartOfAutosave(event) && owner.moves) owner.moves.sinceManualReset = 0
  moveToDefault()

  function moveToDefault() {
    const [from, to] = [getValue(), getDefault()]
    if (owner.moves?.value !== from)
      owner.moves = { value: from, sinceManualReset: 0, sincePress: 0 }
    const moves = owner.moves!
    const isMove = from !== to
    const followsAutosave = isMove && hasAutosavedSinceLastMove(moves, form)
    if (isMove) recordMove(moves, to, form)
    // The app autosaved the old default. When that comes back, it must not replace the user's choice.
    const ignoresNewDefaults = followsAutosave && moves.sinceManualReset === MAX_MOVES_PER_RESET

    owner.onCommit = () => {
      if (getValue() !== to) owner.onCommit = owner.moves = undefined
      // `onCommit` runs in an insertion effect, where React allows no state update.
      else if (getDefault() !== to && !ignoresNewDefaults) queueMicrotask(moveToDefault)
    }

    const isOverResetLimit = moves.sinceManualReset > MAX_MOVES_PER_RESET
    const isOverPressLimit = moves.sincePress > MAX_MOVES_PER_PRESS
    if (process.env.NODE_ENV !== 'production' && isOverPressLimit && !isOverResetLimit) {
      if (hasOwnerListener(ownerProps)) warnOfResetLoop(MAX_MOVES_PER_PRESS)
    }

    owner.isResetting = true
    try {
      holdSubmits(form, () => reset(isOverResetLimit || isOverPressLimit))
    } finally {
      owner.isResetting = false
    }
  }
}
