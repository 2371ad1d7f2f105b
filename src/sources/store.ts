import { createCore, type Core } from '../core/core.js'
import type { ToggleActions } from '../core/types.js'
import { checkBoolean } from '../core/warnings.js'
import { createListeners } from './listeners.js'

/** An on/off value that lives outside React. */
export interface ToggleStore extends ToggleActions {
  /** Returns the current value. */
  get: () => boolean
  /** Calls `listener` with the new value after each change. Returns a function that stops it. */
  subscribe: (listener: (on: boolean) => void) => () => void
}

const cores = new WeakMap<ToggleStore, Core>()

export function coreOfStore(store: ToggleStore): Core {
  const core = cores.get(store)
  if (!core) throw new Error('toggle-kit: useSharedToggle needs a store from createToggleStore().')
  return core
}

/** Creates a value to share between components and roots, and with code outside React. */
export function createToggleStore(defaultOn = false): ToggleStore {
  if (process.env.NODE_ENV !== 'production') checkBoolean('`defaultOn`', defaultOn)

  let on = !!defaultOn
  const get = () => on
  const { subscribe, notify } = createListeners()
  const core = createCore({ defaultOn, onToggle: notify }, { get, set: (next) => void (on = next) })
  const store: ToggleStore = {
    ...core.actions,
    get,
    subscribe: (listener) => subscribe(() => listener(on)),
  }
  cores.set(store, core)
  return store
}
