import { useImperativeHandle, useRef, type ForwardedRef, type RefObject } from 'react'

/** Returns a ref for a part's own use, and hands its element to the caller's ref as well. */
export function useElement<T>(forwarded: ForwardedRef<T>): RefObject<T | null> {
  const element = useRef<T>(null)
  useImperativeHandle(forwarded, () => element.current!, [])
  return element
}
