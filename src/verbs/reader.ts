import type { ToggleStore } from '../sources/store.js'
import { openNamespace } from './namespace.js'
import { createNoun, type Noun } from './noun.js'

export type Initials = boolean[] | Record<string, boolean>

// What consoles, React's tools, test runners and `await` look up on any object they are handed.
const PROBE =
  /^[$@_]|^(then|toJSON|inspect|length|nodeType|nodeName|tagName|hasAttribute|asymmetricMatch)$/

/** One component's view of a namespace: the nouns that it has read. */
export function createReader(name: string | undefined, initials: Initials) {
  const namespace = openNamespace(name)
  const read = new Map<string, { noun: Noun; store: ToggleStore; first: boolean }>()
  let onServer = false

  function nounOf(key: string, initial = false) {
    if (!read.has(key)) {
      const store = namespace.store(key, initial)
      const isOn = () => (onServer ? !!initial : store.get())
      read.set(key, { noun: createNoun(store, isOn), store, first: isOn() })
    }
    return read.get(key)!.noun
  }

  function inReadingOrder(values: boolean[]) {
    return new Proxy<Record<string | symbol, Noun>>(
      {},
      {
        get: (nouns, key) =>
          typeof key === 'symbol' || key in nouns || PROBE.test(key)
            ? nouns[key]
            : (nouns[key] = nounOf(key, values[read.size])),
      },
    )
  }

  function byName(values: Record<string, boolean>) {
    const nouns = {}
    for (const [key, initial] of Object.entries(values)) {
      namespace.store(key, initial)
      Object.defineProperty(nouns, key, { get: () => nounOf(key, initial), enumerable: true })
    }
    return nouns
  }

  return {
    nouns: (Array.isArray(initials) ? inReadingOrder(initials) : byName(initials)) as Record<
      string,
      Noun
    >,
    subscribe: namespace.subscribe,

    /** Names the nouns that differ from when they were first read, so a new one changes nothing. */
    snapshot() {
      const changed = [...read].filter(([, { store, first }]) => store.get() !== first)
      return changed.map(([key]) => key).join()
    },

    /** A server, and hydration after it, must show the initial values until `goLive`. */
    serverSnapshot() {
      onServer = true
      return ''
    },

    goLive() {
      onServer = false
    },
  }
}
