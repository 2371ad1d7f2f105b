import { createEmitter } from '../core/emitter.js'
import { createToggleStore, type ToggleStore } from '../sources/store.js'

type Namespace = ReturnType<typeof createNamespace>

const shared = new Map<string, Namespace>()

function createNamespace() {
  const stores = new Map<string, ToggleStore>()
  const { subscribe, notify } = createEmitter()
  return {
    subscribe,
    /** Returns a noun's store. The first call creates it, so later initial values are ignored. */
    getStore(name: string, initial: boolean) {
      if (!stores.has(name)) {
        const store = createToggleStore(initial)
        store.subscribe(notify)
        stores.set(name, store)
      }
      return stores.get(name)!
    },
  }
}

/** A named namespace is shared, except on a server, where that would leak between requests. */
export function openNamespace(name: string | undefined): Namespace {
  if (name === undefined || typeof document === 'undefined') return createNamespace()
  if (!shared.has(name)) shared.set(name, createNamespace())
  return shared.get(name)!
}
