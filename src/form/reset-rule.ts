// A reset calls `onToggle`, and many apps save from there. React 19 also resets a form after each
// action, perhaps before the saved value has become the default. This rule keeps such an app from
// overwriting the user's choice, and from saving without end.
//
// A "move" is a change of value that a reset, or a new default after one, makes.
import type { Submit } from './submits.js'

/** One move to the old default, and one to the saved value. Reporting more would feed an autosave. */
const MAX_CALLBACKS_PER_RESET = 2

/**
 * Callbacks stop after this many. An app that resets after each save, and never submits, looks like
 * one that is loading records, so only a count can end its loop.
 */
export const MAX_CALLBACKS_PER_PRESS = 20

export interface ResetFacts {
  /** True for any reset, by a button or a script, unless it belongs to an autosave. */
  isManualReset: boolean
  value: unknown
  defaultValue: unknown
  /** How many clicks and keys the page has had. */
  pressCount: number
  /** The form's last submit. */
  submit: Pick<Submit, 'sentBy'> | undefined
}

/** The moves since the user or the app's code last chose a value. */
export interface ResetHistory {
  /** The value that they have led to. */
  value: unknown
  movesSinceManualReset: number
  movesSincePress: number
  lastMove?: ResetFacts | undefined
}

export interface ResetDecision {
  history: ResetHistory
  callsBack: boolean
  followsNextDefault: boolean
}

/** Decides how a field returns to its default. */
export function decideReset(before: ResetHistory | undefined, facts: ResetFacts): ResetDecision {
  const current = getCurrentHistory(before, facts)
  const isMove = facts.value !== facts.defaultValue
  const history = isMove ? addMove(current, facts) : current

  // The app autosaved the old default. When that comes back, it must not replace the user's choice.
  const isOldDefaultBeingSaved =
    isMove &&
    history.movesSinceManualReset === MAX_CALLBACKS_PER_RESET &&
    hasAutosavedSinceLastMove(current, facts)
  return {
    history,
    callsBack: isWithinResetLimit(history) && isWithinPressLimit(history),
    followsNextDefault: !isOldDefaultBeingSaved,
  }
}

const isWithinResetLimit = (it: ResetHistory) => it.movesSinceManualReset <= MAX_CALLBACKS_PER_RESET
const isWithinPressLimit = (it: ResetHistory) => it.movesSincePress <= MAX_CALLBACKS_PER_PRESS

/** Whether only the limit for a press has stopped the callbacks. The app then has a loop to mend. */
export const isLoop = (history: ResetHistory) =>
  isWithinResetLimit(history) && !isWithinPressLimit(history)

function getCurrentHistory(
  history: ResetHistory | undefined,
  { isManualReset, value }: ResetFacts,
) {
  const hasValueBeenChosen = !history || history.value !== value
  if (hasValueBeenChosen) return { value, movesSinceManualReset: 0, movesSincePress: 0 }
  return isManualReset ? { ...history, movesSinceManualReset: 0 } : history
}

function addMove(history: ResetHistory, facts: ResetFacts): ResetHistory {
  const hasPressed = facts.pressCount !== history.lastMove?.pressCount
  // Moves come in pairs, away from the chosen value and back. A press restarts the count, but an odd
  // move stays in it, so that the last callback before the limit reports the chosen value.
  const movesInUnfinishedPair = history.movesSincePress % 2
  return {
    value: facts.defaultValue,
    movesSinceManualReset: history.movesSinceManualReset + 1,
    movesSincePress: (hasPressed ? movesInUnfinishedPair : history.movesSincePress) + 1,
    lastMove: facts,
  }
}

/**
 * A script's click on a submit button does not count here, though its resets are not manual. It may
 * pass on the user's own Save, such as after a dialog, and what that saves must reach the screen.
 */
function hasAutosavedSinceLastMove({ lastMove }: ResetHistory, { submit }: ResetFacts) {
  return submit !== lastMove?.submit && submit?.sentBy === 'autosave'
}
