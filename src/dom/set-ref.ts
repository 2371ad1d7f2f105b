import type { Ref } from 'react'

/** Hands an element, or null, to a caller's ref. Returns the ref's clean-up, if it has one. */
export function setRef<T>(ref: Ref<T>, element: T | null): void | (() => void) {
  if (typeof ref !== 'function') return void (ref && (ref.current = element))
  const cleanup = ref(element)
  if (typeof cleanup === 'function') return cleanup
}
