// `useToggles` renders a component again only for the nouns that it has read. A reader hands out
// those nouns and remembers them, so that its snapshot changes only when one of them does.
import type { ToggleStore } from '../sources/store.js'
import { openNamespace } from './namespace.js'
import { createNoun, type Noun } from './noun.js'

export type InitialValues = boolean[] | Record<string, boolean>

// Consoles, React DevTools, test runners and `await` read these keys on any object. They must not
// create nouns.
const INSPECTED_KEY =
  /^[$@_]|^(then|toJSON|inspect|length|nodeType|nodeName|tagName|hasAttribute|asymmetricMatch)$/

/** One component's view of a namespace: the nouns that it has read. */
export function createReader(name: string | undefined, initialValues: InitialValues) {
  const namespace = openNamespace(name)
  const usedNouns = new Map<string, { noun: Noun; store: ToggleStore; firstValue: boolean }>()
  let showsInitialValues = false

  function getNoun(key: string, initial = false) {
    if (!usedNouns.has(key)) {
      const store = namespace.getStore(key, initial)
      const isOn = () => (showsInitialValues ? !!initial : store.get())
      usedNouns.set(key, { noun: createNoun(store, isOn), store, firstValue: isOn() })
    }
    return usedNouns.get(key)!.noun
  }

  function createNounsOnRead(values: boolean[]) {
    return new Proxy<Record<string | symbol, Noun>>(
      {},
      {
        get: (nouns, key) =>
          typeof key === 'symbol' || key in nouns || INSPECTED_KEY.test(key)
            ? nouns[key]
            : (nouns[key] = getNoun(key, values[usedNouns.size])),
      },
    )
  }

  function createNamedNouns(values: Record<string, boolean>) {
    const nouns = {}
    for (const [key, initial] of Object.entries(values)) {
      namespace.getStore(key, initial)
      Object.defineProperty(nouns, key, { get: () => getNoun(key, initial), enumerable: true })
    }
    return nouns
  }

  return {
    nouns: (Array.isArray(initialValues)
      ? createNounsOnRead(initialValues)
      : createNamedNouns(initialValues)) as Record<string, Noun>,
    subscribe: namespace.subscribe,

    /** Lists the nouns that have changed since their first read. Reading a new noun adds nothing. */
    getSnapshot() {
      const changed = [...usedNouns].filter(
        ([, { store, firstValue }]) => store.get() !== firstValue,
      )
      return changed.map(([key]) => key).join()
    },

    /** React calls this on a server and during hydration, which must show the initial values. */
    getServerSnapshot() {
      showsInitialValues = true
      return ''
    },

    endHydration() {
      showsInitialValues = false
    },
  }
}
