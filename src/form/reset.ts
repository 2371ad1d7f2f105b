// Returns a field to its default at a reset, and again for each new default until a value is chosen,
// as a native input does. This file gathers the facts, and `decideReset` says what follows from them.
import { listen, type Observable } from '../core/listeners.js'
import { warnOfResetLoop } from '../core/warnings.js'
import { hasOwnerListener } from './change-listener.js'
import { getFormState, type ResettableValue, type FormState } from './form-state.js'
import { decideReset, isLoop, MAX_CALLBACKS_PER_PRESS } from './reset-rule.js'
import { getLastSubmit, getPressCount, holdSubmits, isPartOfAutosave } from './submits.js'

type ResettableState = FormState & { value: ResettableValue }

/** `owner` is the core of a toggle or of a group. */
export function resetValue(owner: Observable, value: ResettableValue, event: Event): void {
  const isFirstReset = !getFormState(owner).value
  const state = Object.assign(getFormState(owner), { value })
  if (isFirstReset) listen(owner, 'commit', () => followDefault(state))
  moveToDefault(state, event.target as HTMLFormElement, !isPartOfAutosave(event))
}

function followDefault(state: ResettableState) {
  if (!state.lastReset) return
  const { form, history, followsNextDefault } = state.lastReset
  const hasValueBeenChosen = state.value.getLatest() !== history.value
  if (hasValueBeenChosen) state.lastReset = undefined
  else if (followsNextDefault && state.value.getDefault() !== history.value) {
    // React allows no state update during its commit.
    queueMicrotask(() => moveToDefault(state, form))
  }
}

function moveToDefault(state: ResettableState, form: HTMLFormElement, isManualReset = false) {
  const decision = decideReset(state.lastReset?.history, {
    isManualReset,
    value: state.value.getLatest(),
    defaultValue: state.value.getDefault(),
    pressCount: getPressCount(),
    submit: getLastSubmit(form),
  })
  state.lastReset = { ...decision, form }
  if (process.env.NODE_ENV !== 'production' && isLoop(decision.history)) {
    if (hasOwnerListener(state.value.getProps())) warnOfResetLoop(MAX_CALLBACKS_PER_PRESS)
  }

  state.isResetting = true
  try {
    holdSubmits(form, () => state.value.reset(!decision.callsBack))
  } finally {
    state.isResetting = false
  }
}
