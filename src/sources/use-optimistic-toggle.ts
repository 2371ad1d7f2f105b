'use client'

import { useInsertionEffect, useMemo, useState } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import { useApi } from '../core/use-api.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { checkBoolean } from '../core/warnings.js'
import { createSaver, type SaverHandlers, type SaverState } from './saver.js'

/** The options of `useOptimisticToggle`. */
export interface OptimisticToggleOptions extends ToggleOptions, SaverHandlers {
  /** The server's value. A new one is adopted when no save is pending. */
  on?: boolean | undefined
}

/** What `useOptimisticToggle` returns. */
export interface OptimisticToggleApi extends ToggleApi {
  /** Why the last save failed. It is cleared by the next change. */
  error: unknown
}

/** A toggle that flips at once, saves in the background, and goes back when saving fails. */
export function useOptimisticToggle(options: OptimisticToggleOptions): OptimisticToggleApi {
  if (typeof options?.save !== 'function') {
    throw new Error(
      'toggle-kit: useOptimisticToggle needs `save`, as in { save: (on) => promise }.',
    )
  }
  if (process.env.NODE_ENV !== 'production') checkBoolean('`on`', options.on)

  const [{ on, pending, error }, setState] = useState<SaverState>({
    on: !!(options.on ?? options.defaultOn),
    pending: false,
    error: undefined,
  })
  const [saver] = useState(() => createSaver(on, options, setState))

  useInsertionEffect(() => saver.setHandlers(options))
  useLayoutEffect(() => {
    if (options.on !== undefined) saver.receive(!!options.on)
  }, [saver, options.on])

  const api = useApi({ ...options, on }, saver, on, pending)
  return useMemo(() => ({ ...api, error }), [api, error])
}
