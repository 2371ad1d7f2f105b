import { useMemo, useState } from 'react'
import { useValue, type Cell } from '../core/use-value.js'

interface Keyed<K> {
  readonly size: number
  has(key: K): boolean
  delete(key: K): boolean
  clear(): void
}

/** The newest contents, changes that have not rendered yet included, and the ways to change them. */
export interface Collection<K, C> extends Cell<C> {
  /** Removes a key, and returns whether it was there. */
  remove: (key: K) => boolean
}

/** What `useMap` and `useSet` share: a real collection whose mutating methods set state instead. */
export function useCollection<K, C extends Keyed<K>, Methods extends object>(
  create: () => C,
  copy: (contents: C) => C,
  createMethods: (collection: Collection<K, C>) => Methods,
) {
  const [first] = useState(create)
  const [contents, { get, set }] = useValue(undefined, first)
  const [methods] = useState(() => {
    function change(edit: (draft: C) => unknown) {
      const draft = copy(get())
      edit(draft)
      set(draft)
    }
    function remove(key: K) {
      const found = get().has(key)
      if (found) change((draft) => draft.delete(key))
      return found
    }
    return {
      ...createMethods({ get, set, remove }),
      remove,
      delete: remove,
      clear() {
        if (get().size > 0) change((draft) => draft.clear())
      },
      reset: () => set(first),
    }
  })

  return useMemo(() => {
    const view = copy(contents)
    // Not enumerable, like the native methods, so that it still equals a plain Map or Set.
    for (const [name, value] of Object.entries(methods)) {
      Object.defineProperty(view, name, { value })
    }
    return view as C & typeof methods
  }, [contents, copy, methods])
}
