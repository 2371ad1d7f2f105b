import { runAll } from './queue.js'

export type Subscribe = (listener: () => void) => () => void

export function createEmitter(): { subscribe: Subscribe; notify: () => void } {
  const listeners = new Set<() => void>()
  return {
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    notify: () => runAll(listeners),
  }
}
