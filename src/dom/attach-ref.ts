import type { Ref } from 'react'

/** Hands an element to a caller's ref, as React would. Returns a function that takes it back. */
export function attachRef<T>(ref: Ref<T>, element: T): (() => void) | undefined {
  if (!ref) return
  const set = typeof ref === 'function' ? ref : (value: T | null) => void (ref.current = value)
  const cleanup = set(element)
  return typeof cleanup === 'function' ? cleanup : () => void set(null)
}
