import { createEmitter } from './emitter.js'

/** State to read with `useSyncExternalStore`. Unlike React state, it never waits for a transition. */
export function createExternalState<State extends object>(state: State) {
  const { subscribe, notify } = createEmitter()
  return {
    subscribe,
    get: () => state,
    update(changes: Partial<State>) {
      state = { ...state, ...changes }
      notify()
    },
  }
}
