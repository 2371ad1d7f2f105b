import { useMemo, useState } from 'react'
import { useValue } from '../core/use-value.js'

export interface Collection<C> {
  /** The newest contents, changes that have not rendered yet included. */
  get: () => C
  /** Runs `edit` on a copy, which becomes the contents. */
  change: (edit: (draft: C) => unknown) => void
  /** Replaces the contents. */
  set: (contents: C) => void
  /** Returns to the first render's contents. */
  reset: () => void
}

/** What `useMap` and `useSet` share: a real collection whose mutating methods set state instead. */
export function useCollection<C extends object, Methods extends object>(
  create: () => C,
  copy: (contents: C) => C,
  createMethods: (collection: Collection<C>) => Methods,
): C & Methods {
  const [first] = useState(create)
  const [contents, { get, set }] = useValue(undefined, first)
  const [methods] = useState(() => {
    function change(edit: (draft: C) => unknown) {
      const draft = copy(get())
      edit(draft)
      set(draft)
    }
    return createMethods({ get, set, change, reset: () => set(first) })
  })

  return useMemo(() => {
    const view = copy(contents)
    // Not enumerable, like the native methods, so that it still equals a plain Map or Set.
    for (const [name, value] of Object.entries(methods))
      Object.defineProperty(view, name, { value })
    return view as C & Methods
  }, [contents, copy, methods])
}
