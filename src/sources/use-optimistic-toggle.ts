'use client'

import { useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import { useApi } from '../core/use-api.js'
import { useKeyedState } from '../core/use-keyed-state.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { checkBoolean, warnOnce } from '../core/warnings.js'
import { createSaver, type Saver, type SaverHandlers } from './saver.js'

/** The options of `useOptimisticToggle`. */
export interface OptimisticToggleOptions extends ToggleOptions, SaverHandlers {
  /** The server's value. A new one is adopted when no save is pending. */
  on?: boolean | undefined
  /** Which record the value belongs to. When it changes, the toggle shows the new record's `on`. */
  id?: string | number | null | undefined
}

/** What `useOptimisticToggle` returns. */
export interface OptimisticToggleApi extends ToggleApi {
  /** Why the last save failed. It is cleared by the next change. */
  error: unknown
}

/** An array or an object is new in every render, so it would be taken for a new record each time. */
function toKey(id: unknown) {
  if (id !== Object(id)) return id
  if (process.env.NODE_ENV !== 'production') {
    warnOnce(
      'The `id` of useOptimisticToggle must be a string or a number. ' +
        "Write `post-${id}`, not ['post', id].",
    )
  }
  try {
    const json = JSON.stringify(id, (_, part) => (typeof part === 'bigint' ? `${part}` : part))
    // All files and maps have the same JSON, and a circular object has none.
    return json === '{}' && id?.constructor !== Object ? id : json
  } catch {
    return id
  }
}

/** Returns the saver for `options.id`. A saver with a pending save is kept, in case its id returns. */
function useSaver(options: OptimisticToggleOptions) {
  const id = toKey(options.id)
  const [savers] = useState(() => new Map<unknown, Saver>())
  const saver = useKeyedState(id, () => {
    const existing = savers.get(id)
    if (existing?.state.get().pending) return existing
    return createSaver(!!(options.on ?? options.defaultOn), options)
  })
  useInsertionEffect(() => {
    for (const [key, { state }] of savers) if (!state.get().pending) savers.delete(key)
    savers.set(id, saver)
    saver.setHandlers(options)
  })
  return saver
}

/** A toggle that flips at once, saves in the background, and goes back when saving fails. */
export function useOptimisticToggle(options: OptimisticToggleOptions): OptimisticToggleApi {
  if (typeof options?.save !== 'function') {
    throw new Error(
      'toggle-kit: useOptimisticToggle needs `save`, as in { save: (on) => promise }.',
    )
  }
  if (process.env.NODE_ENV !== 'production') checkBoolean('`on`', options.on)

  const saver = useSaver(options)
  const { subscribe, get } = saver.state
  const { on, pending, error } = useSyncExternalStore(subscribe, get, get)
  useLayoutEffect(() => {
    if (options.on !== undefined) saver.setServerValue(!!options.on)
  }, [saver, options.on])

  const api = useApi({ ...options, on }, saver, on, pending)
  return useMemo(() => ({ ...api, error }), [api, error])
}
