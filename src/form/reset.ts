// Returns a field to its default at a reset, and again for each new default until a value is chosen,
// as a native input does. This file gathers the facts, and `decideReset` says what follows from them.
import { listen, type Observable } from '../core/listeners.js'
import { warnOfResetLoop } from '../core/warnings.js'
import { hasOwnerListener } from './change-listener.js'
import { getField, type FieldValue, type FormField } from './form-field.js'
import { decideReset, isLoop, MAX_MOVES_PER_PRESS } from './reset-rule.js'
import { getLastSubmit, getPressCount, holdSubmits, isPartOfAutosave } from './submits.js'

type FieldWithValue = FormField & { value: FieldValue }

/** `owner` is the core of a toggle or of a group. */
export function resetField(owner: Observable, value: FieldValue, event: Event): void {
  const isFirstReset = !getField(owner).value
  const field = Object.assign(getField(owner), { value })
  if (isFirstReset) listen(owner, 'commit', () => followDefault(field))
  moveToDefault(field, event.target as HTMLFormElement, !isPartOfAutosave(event))
}

function followDefault(field: FieldWithValue) {
  if (!field.lastReset) return
  const { form, history, followsNextDefault } = field.lastReset
  const hasValueBeenChosen = field.value.getLatest() !== history.value
  if (hasValueBeenChosen) field.lastReset = undefined
  else if (followsNextDefault && field.value.getDefault() !== history.value) {
    // React allows no state update during its commit.
    queueMicrotask(() => moveToDefault(field, form))
  }
}

function moveToDefault(field: FieldWithValue, form: HTMLFormElement, isManualReset = false) {
  const decision = decideReset(field.lastReset?.history, {
    isManualReset,
    value: field.value.getLatest(),
    defaultValue: field.value.getDefault(),
    pressCount: getPressCount(),
    submit: getLastSubmit(form),
  })
  field.lastReset = { ...decision, form }
  if (process.env.NODE_ENV !== 'production' && isLoop(decision.history)) {
    if (hasOwnerListener(field.value.getProps())) warnOfResetLoop(MAX_MOVES_PER_PRESS)
  }

  field.isResetting = true
  try {
    holdSubmits(form, () => field.value.reset(!decision.callsBack))
  } finally {
    field.isResetting = false
  }
}
