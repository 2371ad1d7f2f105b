import type { Ref } from 'react'

/** Sets a callback ref or an object ref. Returns the ref's cleanup function, if it has one. */
export function setRef<T>(ref: Ref<T>, element: T | null): void | (() => void) {
  if (typeof ref === 'function') {
    const cleanup = ref(element)
    if (typeof cleanup === 'function') return cleanup
  } else if (ref) {
    ref.current = element
  }
}
