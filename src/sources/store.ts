import { createCore } from '../core/core.js'
import type { ToggleActions } from '../core/types.js'
import { checkBoolean } from '../core/warnings.js'
import { createEmitter } from '../core/emitter.js'

/** An on/off value that lives outside React. */
export interface ToggleStore extends ToggleActions {
  /** Returns the current value. */
  get: () => boolean
  /** Calls `listener` with the new value after each change. Returns a function that stops it. */
  subscribe: (listener: (on: boolean) => void) => () => void
}

const defaults = new WeakMap<ToggleStore, boolean>()

export function getStoreDefault(store: ToggleStore): boolean {
  const defaultOn = defaults.get(store)
  if (defaultOn !== undefined) return defaultOn
  throw new Error('toggle-kit: useSharedToggle needs a store from createToggleStore().')
}

/** Creates a value to share between components and roots, and with code outside React. */
export function createToggleStore(defaultOn = false): ToggleStore {
  if (process.env.NODE_ENV !== 'production') checkBoolean('`defaultOn`', defaultOn)

  let on = !!defaultOn
  const get = () => on
  const { subscribe, notify } = createEmitter()
  const core = createCore(
    { defaultOn, onToggle: notify },
    { getLatest: get, set: (next) => void (on = next) },
  )
  const store: ToggleStore = {
    ...core.actions,
    get,
    subscribe: (listener) => subscribe(() => listener(on)),
  }
  defaults.set(store, on)
  return store
}
