// Copying a Map or Set on every `add` would make filling one quadratic. So the state is a chain of
// edits, and a render applies the whole chain to a single copy.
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
  /** Applies an edit. Pass `hasEffect: false` for one that would change nothing, to avoid a render. */
  edit: (hasEffect: boolean, apply: (draft: C) => unknown) => void
  /** Removes a key, and returns whether it was there. */
  remove: (key: K) => boolean
}

/** Either the contents, or an edit to the previous version. */
interface Version<C> {
  data: { contents: C } | { previous: Version<C>; apply: (draft: C) => unknown }
}

function resolveContents<C>(version: Version<C>, copy: (contents: C) => C): C {
  const edits = []
  let { data } = version
  for (; 'previous' in data; data = data.previous.data) edits.push(data.apply)
  if (edits.length === 0) return data.contents
  const contents = copy(data.contents)
  for (const apply of edits.reverse()) apply(contents)
  version.data = { contents }
  return contents
}

/** What `useMap` and `useSet` share: a real collection whose mutating methods set state instead. */
export function useCollection<K, C extends Keyed<K>, Methods extends object>(
  create: () => C,
  copy: (contents: C) => C,
  createMethods: (collection: Collection<K, C>) => Methods,
) {
  const [initialContents] = useState(create)
  const [version, cell] = useValue<Version<C>>(undefined, { data: { contents: initialContents } })
  const state = useHandlers({ get: cell.getLatest, set: cell.set })

  const [methods] = useState(() => {
    let latestContents: C | undefined
    const get = () => (latestContents ??= copy(resolveContents(state.get(), copy)))
    function set(contents: C) {
      const { data } = state.get()
      latestContents = undefined
      state.set(
        'contents' in data && data.contents === contents ? state.get() : { data: { contents } },
      )
    }
    function edit(hasEffect: boolean, apply: (draft: C) => unknown) {
      if (hasEffect) apply(get())
      const previous = state.get()
      state.set(hasEffect ? { data: { previous, apply } } : previous)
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
      reset: () => set(initialContents),
    }
  })

  const contents = resolveContents(version, copy)
  return useMemo(() => {
    const view = copy(contents)
    // Not enumerable, like the native methods, so that it still equals a plain Map or Set.
    for (const [name, value] of Object.entries(methods)) {
      Object.defineProperty(view, name, { value })
    }
    return view as C & typeof methods
  }, [contents, copy, methods])
}
