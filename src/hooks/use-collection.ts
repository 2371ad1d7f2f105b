import { useMemo, useState } from 'react'
import { useValue } from '../core/use-value.js'
import { useHandlers } from './use-handlers.js'

interface Keyed<K> {
  readonly size: number
  has(key: K): boolean
  delete(key: K): boolean
  clear(): void
}

/** The ways to read and change the contents. */
export interface Collection<K, C> {
  /** The newest contents, changes that have not rendered yet included. For reading only. */
  get: () => C
  set: (contents: C) => void
  /** Makes an edit, when it is `needed` to change anything. */
  edit: (needed: boolean, apply: (draft: C) => unknown) => void
  /** Removes a key, and returns whether it was there. */
  remove: (key: K) => boolean
}

/** Contents, or an edit to earlier ones. A batch of edits then costs one copy, not one each. */
interface Version<C> {
  is: { contents: C } | { previous: Version<C>; apply: (draft: C) => unknown }
}

function contentsOf<C>(version: Version<C>, copy: (contents: C) => C): C {
  const edits = []
  let { is } = version
  for (; 'previous' in is; is = is.previous.is) edits.push(is.apply)
  if (edits.length === 0) return is.contents
  const contents = copy(is.contents)
  for (const apply of edits.reverse()) apply(contents)
  version.is = { contents }
  return contents
}

/** What `useMap` and `useSet` share: a real collection whose mutating methods set state instead. */
export function useCollection<K, C extends Keyed<K>, Methods extends object>(
  create: () => C,
  copy: (contents: C) => C,
  createMethods: (collection: Collection<K, C>) => Methods,
) {
  const [first] = useState(create)
  const [version, cell] = useValue<Version<C>>(undefined, { is: { contents: first } })
  const state = useHandlers({ get: cell.get, set: cell.set })

  const [methods] = useState(() => {
    let newest: C | undefined
    const get = () => (newest ??= copy(contentsOf(state.get(), copy)))
    function set(contents: C) {
      const { is } = state.get()
      newest = undefined
      state.set('contents' in is && is.contents === contents ? state.get() : { is: { contents } })
    }
    function edit(needed: boolean, apply: (draft: C) => unknown) {
      if (needed) apply(get())
      const previous = state.get()
      state.set(needed ? { is: { previous, apply } } : previous)
    }
    function remove(key: K) {
      const found = get().has(key)
      edit(found, (draft) => draft.delete(key))
      return found
    }
    return {
      ...createMethods({ get, set, edit, remove }),
      remove,
      delete: remove,
      clear: () => edit(get().size > 0, (draft) => draft.clear()),
      reset: () => set(first),
    }
  })

  const contents = contentsOf(version, copy)
  return useMemo(() => {
    const view = copy(contents)
    // Not enumerable, like the native methods, so that it still equals a plain Map or Set.
    for (const [name, value] of Object.entries(methods)) {
      Object.defineProperty(view, name, { value })
    }
    return view as C & typeof methods
  }, [contents, copy, methods])
}
