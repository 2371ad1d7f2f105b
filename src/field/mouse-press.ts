// Tells when a mouse press is moving focus, and when that press has ended.
import { useEffect, useRef, type Ref } from 'react'
import { createRootListener } from '../dom/root-listener.js'
import { useMergedRef } from '../dom/use-merged-ref.js'

/** True while the browser is moving focus for a `mousedown`. */
export let isDuringMouseDown = false

/** Each is called once, when the press ends, with the element that its click is for, if there is one. */
export const pressEndListeners: ((clicked?: Element) => void)[] = []

const getTarget = (event: Event) => event.composedPath()[0] as Partial<Element>

function endPress(clicked?: Element) {
  isDuringMouseDown = false
  for (const listener of pressEndListeners.splice(0)) listener(clicked)
}

const listenForPresses = /* @__PURE__ */ createRootListener({
  mousedown(event) {
    // A <select> opens at once, and its menu takes the rest of the press.
    isDuringMouseDown = !getTarget(event).matches?.('select:not([multiple], [size])')
    setTimeout(() => (isDuringMouseDown = false))
  },
  mouseup(event) {
    const target = getTarget(event)
    endPress(target.closest?.('label')?.control ?? (target as Element))
  },
  // No `mouseup` follows a drag or a context menu, and none is fired over a disabled control.
  dragend: () => endPress(),
  contextmenu: () => endPress(),
  pointerup: () => pressEndListeners.length > 0 && setTimeout(() => endPress()),
})

/** Returns a ref for a `Field` or a `Fieldset`, which starts to listen for presses in its page. */
export function usePressListenerRef<T extends Element>(forwardedRef: Ref<T>): Ref<T> {
  const ref = useRef<T>(null)
  useEffect(() => {
    if (ref.current) listenForPresses(ref.current)
  }, [])
  return useMergedRef(ref, forwardedRef)
}
