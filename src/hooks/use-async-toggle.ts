'use client'

import { useRef, useState, useSyncExternalStore } from 'react'
import { createExternalState } from '../core/external-state.js'
import { useHandlers } from './use-handlers.js'

/** What `useAsyncToggle` returns. */
export interface AsyncToggle<Args extends unknown[], Data> {
  /** Whether the newest call is still running. */
  isLoading: boolean
  /** The last successful result. A call that a newer one has overtaken does not set it. */
  data: Data | undefined
  /** Why the newest call failed. It is cleared by the next call. */
  error: unknown
  /** Runs the function. Resolves to its result, or to undefined when it fails; never rejects. */
  execute: (...args: Args) => Promise<Data | undefined>
}

/** On while `fn` runs. Of overlapping calls, the newest wins. */
export function useAsyncToggle<Args extends unknown[], Data>(
  fn: (...args: Args) => Data | PromiseLike<Data>,
): AsyncToggle<Args, Data> {
  // React holds back state updates made in a form action until it ends, so `isLoading` would
  // never show. An external store is not held back.
  const [{ subscribe, get, update }] = useState(() =>
    createExternalState<Omit<AsyncToggle<Args, Data>, 'execute'>>({
      isLoading: false,
      data: undefined,
      error: undefined,
    }),
  )
  const latestCall = useRef(0)

  const { execute } = useHandlers({
    async execute(...args: Args) {
      const call = ++latestCall.current
      update({ isLoading: true, error: undefined })
      try {
        const data = await fn(...args)
        if (call === latestCall.current) update({ isLoading: false, data })
        return data
      } catch (error) {
        if (call === latestCall.current) update({ isLoading: false, error })
      }
    },
  })

  return { ...useSyncExternalStore(subscribe, get, get), execute }
}
