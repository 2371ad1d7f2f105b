'use client'

import { useRef, useState } from 'react'
import { useToggle } from '../core/use-toggle.js'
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
  const loading = useToggle()
  const [data, setData] = useState<Data>()
  const [error, setError] = useState<unknown>()
  const newest = useRef(0)

  const { execute } = useHandlers({
    async execute(...args: Args) {
      const call = ++newest.current
      loading.turnOn()
      setError(undefined)
      try {
        const result = await fn(...args)
        if (call === newest.current) setData(() => result)
        return result
      } catch (reason) {
        if (call === newest.current) setError(() => reason)
      } finally {
        if (call === newest.current) loading.turnOff()
      }
    },
  })

  return { isLoading: loading.on, data, error, execute }
}
