import { createListeners } from '../core/emitter.js'
import { createToggleStore, type ToggleStore } from '../sources/store.js'

type Namespace = ReturnType<typeof createNamespace>

const shared = new Map<string, Namespace>()

function createNamespace() {
  const stores = new Map<string, ToggleStore>()
  const { subscribe, notify } = createListeners()
  return {
    subscribe,
    /** The store of a noun. Only the first to ask gives the initial value. */
    store(name: string, initial: boolean) {
      if (!stores.has(name)) {
        const store = createToggleStore(initial)
        store.subscribe(notify)
        stores.set(name, store)
      }
      return stores.get(name)!
    },
  }
}

/** Without a name it is private, and so it is on a server, where one module serves all requests. */
export function openNamespace(name: string | undefined): Namespace {
  if (name === undefined || typeof document === 'undefined') return createNamespace()
  if (!shared.has(name)) shared.set(name, createNamespace())
  return shared.get(name)!
}
