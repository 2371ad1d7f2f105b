import { createListeners } from './emitter.js'

/** State for `useSyncExternalStore`, which shows a change at once, also from inside a transition. */
export function createSnapshot<State extends object>(state: State) {
  const { subscribe, notify } = createListeners()
  return {
    subscribe,
    get: () => state,
    update(changes: Partial<State>) {
      state = { ...state, ...changes }
      notify()
    },
  }
}
