import {
  startTransition,
  useCallback,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useRefresh } from '../core/use-refresh.js'
import type { Subscribe } from './listeners.js'

/**
 * `useSyncExternalStore`, except that the step from the server's value to the browser's is a
 * transition. As an urgent update it would make React discard the server's HTML in every Suspense
 * boundary below that has not hydrated yet.
 */
export function useExternal<T>(subscribe: Subscribe, get: () => T, serverValue: T): T {
  const mounted = useRef(false)
  const holding = useRef(false)
  const [released, setReleased] = useState(false)
  const snapshot = () => (holding.current && !released ? serverValue : get())

  const value = useSyncExternalStore(
    useCallback(
      (notify: () => void) =>
        subscribe(() => {
          holding.current = false
          notify()
        }),
      [subscribe],
    ),
    snapshot,
    () => serverValue,
  )

  useInsertionEffect(() => {
    if (!mounted.current) holding.current = value === serverValue && value !== get()
    mounted.current = true
  })
  useEffect(() => {
    if (holding.current) startTransition(() => setReleased(true))
  }, [])

  // Catches up with changes that came while an <Activity> was hidden, before it is painted.
  const [, refresh] = useRefresh()
  useLayoutEffect(() => {
    if (value !== snapshot()) refresh()
  })

  return value
}
