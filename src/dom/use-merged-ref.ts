import { useCallback, type Ref, type RefCallback, type RefObject } from 'react'
import { setRef } from './set-ref.js'

/** Returns one ref that sets both a part's own ref and the one that the app passed to the part. */
export function useMergedRef<T>(ownRef: RefObject<T | null>, forwardedRef: Ref<T>): RefCallback<T> {
  return useCallback(
    (element) => {
      setRef(ownRef, element)
      return setRef(forwardedRef, element)
    },
    [ownRef, forwardedRef],
  )
}
