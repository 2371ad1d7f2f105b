// The part of a toggle that knows nothing of React. Every action, from any part or hook, goes
// through `dispatch`, which reads and writes the value through a `ToggleSource`.
import { notify, type Observable } from './listeners.js'
import { runAll, runInOrder, type TaskQueue } from './queue.js'
import { toggleReducer, type ToggleAction } from './reducer.js'
import type { ToggleActions, ToggleOptions } from './types.js'
import { checkBoolean, checkReducerResult } from './warnings.js'

/** Where a toggle's value lives: React state, a store, storage or a group. */
export interface ToggleSource {
  /** The newest value, including changes that have not rendered yet. */
  getLatest: () => boolean
  /** The value on screen, for a source in which that can lag behind the latest. */
  getDisplayed?: () => boolean
  /** Gets the result of every action that was not refused, even if the value is the same. */
  set: (on: boolean, action: ToggleAction) => void
  /** A queue to share with other toggles, so that their changes run in the order they were made. */
  queue?: TaskQueue
}

/** One object for the life of a toggle. `options` and `source` are those of its last commit. */
export interface ToggleCore extends Observable {
  options: ToggleOptions
  source: ToggleSource
  readonly queue: TaskQueue
  readonly actions: ToggleActions
}

export function createCore(options: ToggleOptions, source: ToggleSource): ToggleCore {
  const core: ToggleCore = {
    options,
    source,
    queue: source.queue ?? [],
    listeners: {},
    actions: {
      toggle: () => dispatch(core, { type: 'TOGGLE' }),
      turnOn: () => dispatch(core, { type: 'TURN_ON' }),
      turnOff: () => dispatch(core, { type: 'TURN_OFF' }),
      reset: () => dispatch(core, { type: 'RESET', on: !!core.options.defaultOn }),
      set: (on) => {
        if (process.env.NODE_ENV !== 'production') checkBoolean('The argument of set()', on)
        dispatch(core, { type: on ? 'TURN_ON' : 'TURN_OFF' })
      },
    },
  }
  return core
}

export const isDisplayedOn = ({ source }: ToggleCore) => (source.getDisplayed ?? source.getLatest)()

/** Runs an action through the reducers, stores the result and, unless `isSilent`, calls back. */
export function dispatch(core: ToggleCore, action: ToggleAction, isSilent?: boolean): void {
  runInOrder(core.queue, () => {
    const { options, source } = core
    if ((options.disabled || options.readOnly) && action.type !== 'RESET') return

    // A user who presses a toggle asks for the opposite of what they see.
    const state = { on: action.type === 'TOGGLE' ? isDisplayedOn(core) : source.getLatest() }
    const changes = toggleReducer(state, action)
    const next = options.stateReducer ? options.stateReducer(state, changes, action) : changes
    if (process.env.NODE_ENV !== 'production') checkReducerResult(next)
    const isRefused = next === state
    if (isRefused) return

    const on = !!next.on
    const hasChanged = on !== state.on
    const callbacks = hasChanged && !isSilent ? options : {}
    runAll([
      () => source.set(on, action),
      () => notify(core, hasChanged ? 'change' : 'confirm'),
      () => callbacks.onToggle?.(on, action),
      on ? callbacks.onTurnOn : callbacks.onTurnOff,
    ])
  })
}
