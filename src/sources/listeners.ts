export type Subscribe = (listener: () => void) => () => void

export function createListeners(): { subscribe: Subscribe; notify: () => void } {
  const listeners = new Set<() => void>()
  return {
    subscribe(listener) {
      // Wrapped, so that a function which subscribes twice can unsubscribe once.
      const entry = () => listener()
      listeners.add(entry)
      return () => void listeners.delete(entry)
    },
    notify: () => listeners.forEach((listener) => listener()),
  }
}
