// Reads a value that only the browser knows, such as a stored one. After hydration,
// `useSyncExternalStore` replaces the server's value in an urgent update, and that makes React
// discard the server's HTML in every Suspense boundary below that has not hydrated yet. This hook
// keeps the server's value a moment longer, and replaces it in a transition.
import {
  startTransition,
  useCallback,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import type { Subscribe } from '../core/emitter.js'
import { useForceUpdate } from '../core/use-force-update.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'

export interface ExternalValue<T> {
  value: T
  /** Whether the server's value is still on screen, in place of a different one. */
  isShowingServerValue: () => boolean
  /** Drops the server's value without waiting for the transition, so that a press shows at once. */
  skipTransition: () => void
}

export function useExternalValue<T>(
  subscribe: Subscribe,
  getLatest: () => T,
  serverValue: T,
): ExternalValue<T> {
  const hasMounted = useRef(false)
  // Set if hydration showed a server value that the browser's differs from.
  const mismatch = useRef<{ isBrowserValueUnchanged: () => boolean }>(undefined)
  const [hasTransitionEnded, setHasTransitionEnded] = useState(false)
  const isShowingServerValue = () => !!mismatch.current && !hasTransitionEnded
  const getSnapshot = () => (isShowingServerValue() ? serverValue : getLatest())

  const subscribeToChanges = useCallback(
    (notify: () => void) =>
      subscribe(() => {
        // A change made after hydration must not wait for the transition.
        if (!mismatch.current?.isBrowserValueUnchanged()) mismatch.current = undefined
        notify()
      }),
    [subscribe],
  )
  const value = useSyncExternalStore(subscribeToChanges, getSnapshot, () => serverValue)

  useInsertionEffect(() => {
    if (hasMounted.current) return
    hasMounted.current = true
    const browserValue = getLatest()
    if (value === serverValue && value !== browserValue) {
      mismatch.current = { isBrowserValueUnchanged: () => getLatest() === browserValue }
    }
  })
  useEffect(() => {
    if (mismatch.current) startTransition(() => setHasTransitionEnded(true))
  }, [])

  // A hidden <Activity> has no subscriptions. This catches up when it is shown, before the paint.
  const [, forceUpdate] = useForceUpdate()
  useLayoutEffect(() => {
    if (value !== getSnapshot()) forceUpdate()
  })

  function skipTransition() {
    if (!isShowingServerValue()) return
    mismatch.current = undefined
    forceUpdate()
  }
  return { value, isShowingServerValue, skipTransition }
}
