'use client'

import { useRef, useState, useSyncExternalStore } from 'react'
import { createSnapshot } from '../core/external-state.js'
import { useHandlers } from './use-handlers.js'

/** What `useAsyncToggle` returns. */
export interface AsyncToggle<Args extends unknown[], Data> {
  /** Whether the newest call is still running. */
  isLoading: boolean
  /** The result of the last call that succeeded. */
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
  // Not React state: inside a form action, that would wait for the action to end.
  const [{ subscribe, get, update }] = useState(() =>
    createSnapshot<Omit<AsyncToggle<Args, Data>, 'execute'>>({
      isLoading: false,
      data: undefined,
      error: undefined,
    }),
  )
  const newest = useRef(0)

  const { execute } = useHandlers({
    async execute(...args: Args) {
      const call = ++newest.current
      update({ isLoading: true, error: undefined })
      try {
        const data = await fn(...args)
        if (call === newest.current) update({ isLoading: false, data })
        return data
      } catch (error) {
        if (call === newest.current) update({ isLoading: false, error })
      }
    },
  })

  return { ...useSyncExternalStore(subscribe, get, get), execute }
}
