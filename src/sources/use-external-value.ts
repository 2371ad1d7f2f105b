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
import { useRefresh } from '../core/use-force-update.js'
import type { Subscribe } from '../core/emitter.js'

export interface External<T> {
  value: T
  /** What is on screen: the server's value while that is held, and otherwise the newest. */
  seen: () => T
  /** Stops holding the server's value, for a press that must show at once. */
  release: () => void
}

/**
 * `useSyncExternalStore`, except that the step from the server's value to the browser's is a
 * transition. As an urgent update it would make React discard the server's HTML in every Suspense
 * boundary below that has not hydrated yet.
 */
export function useExternal<T>(subscribe: Subscribe, get: () => T, serverValue: T): External<T> {
  const mounted = useRef(false)
  // Set while the server's value is held. Tells whether the browser's is still what it was then.
  const hold = useRef<() => boolean>(undefined)
  const [released, setReleased] = useState(false)
  const snapshot = () => (hold.current && !released ? serverValue : get())

  const value = useSyncExternalStore(
    useCallback(
      (notify: () => void) =>
        subscribe(() => {
          if (!hold.current?.()) hold.current = undefined
          notify()
        }),
      [subscribe],
    ),
    snapshot,
    () => serverValue,
  )

  useInsertionEffect(() => {
    if (mounted.current) return
    mounted.current = true
    const actual = get()
    if (value === serverValue && value !== actual) hold.current = () => get() === actual
  })
  useEffect(() => {
    if (hold.current) startTransition(() => setReleased(true))
  }, [])

  // Catches up with changes that came while an <Activity> was hidden, before it is painted.
  const [, refresh] = useRefresh()
  useLayoutEffect(() => {
    if (value !== snapshot()) refresh()
  })

  function release() {
    if (!hold.current || released) return
    hold.current = undefined
    refresh()
  }
  return { value, seen: snapshot, release }
}
