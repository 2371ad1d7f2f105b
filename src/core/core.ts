import { runAll, runInOrder, type Queue } from './queue.js'
import { toggleReducer, type ToggleAction } from './reducer.js'
import type { ToggleActions, ToggleOptions } from './types.js'
import { checkBoolean, checkReducerResult } from './warnings.js'

/** Where a toggle's value lives: React state, a store, storage, a group. */
export interface Source {
  /** The newest value, changes that have not rendered yet included. */
  get: () => boolean
  /** What the person sees, where that can lag behind `get`. A flip starts from it. */
  seen?: () => boolean
  /** Takes the result of every action that was not refused, even one that changes nothing. */
  set: (on: boolean, action: ToggleAction) => void
  /** For toggles whose changes must keep their order among each other. */
  queue?: Queue
  /** Whether the app hears of a change, where the toggle's own options do not tell. */
  heard?: boolean
  /** Whether the form gets an input's entry from elsewhere already. */
  submits?: (input: HTMLInputElement) => boolean
}

/** The part of a toggle that outlives its renders. It knows nothing of React. */
export interface Core {
  options: ToggleOptions
  source: Source
  readonly queue: Queue
  readonly actions: ToggleActions
}

export function createCore(options: ToggleOptions, source: Source): Core {
  const core: Core = {
    options,
    source,
    queue: source.queue ?? [],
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

export const seenOn = ({ source }: Core) => (source.seen ?? source.get)()

/** The one path of every change: reducer, `stateReducer`, state, callbacks. */
export function dispatch(core: Core, action: ToggleAction): void {
  runInOrder(core.queue, () => {
    const { options, source } = core
    if ((options.disabled || options.readOnly) && action.type !== 'RESET') return

    const state = { on: action.type === 'TOGGLE' ? seenOn(core) : source.get() }
    const changes = toggleReducer(state, action)
    const next = options.stateReducer ? options.stateReducer(state, changes, action) : changes
    if (process.env.NODE_ENV !== 'production') checkReducerResult(next)
    if (next === state) return

    const on = !!next.on
    if (on === state.on) return source.set(on, action)
    runAll([
      () => source.set(on, action),
      () => options.onToggle?.(on, action),
      on ? options.onTurnOn : options.onTurnOff,
    ])
  })
}
