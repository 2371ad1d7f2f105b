import { useEffect, useInsertionEffect, useRef } from 'react'
import type { FocusEventHandler, RefObject } from 'react'
import { createRootListener } from '../dom/root-listener.js'

/** True for the rest of the task, in which the browser moves focus for that `mousedown`. */
let isDuringMouseDown = false

const listenForMouseDown = /* @__PURE__ */ createRootListener({
  mousedown() {
    isDuringMouseDown = true
    setTimeout(() => (isDuringMouseDown = false))
  },
})

/**
 * Returns a blur handler that calls `onBlur` only when focus leaves the element.
 *
 * A blur that the mouse causes waits until the button comes up. An error that appeared sooner would
 * move the page under the pointer, and the click would miss.
 */
export function useFocusLeave<T extends Element>(
  ref: RefObject<T | null>,
  onBlur: FocusEventHandler<T> | undefined,
): FocusEventHandler<T> {
  useEffect(() => listenForMouseDown(ref.current!), [ref])

  // A click may change a value, and an `onBlur` from before it would validate the old one.
  const latestOnBlur = useRef(onBlur)
  useInsertionEffect(() => {
    latestOnBlur.current = onBlur
  })

  return (event) => {
    const element = event.currentTarget
    // React bubbles a blur out of a portal too, whose target was never in the element.
    if (!element.contains(event.target) || element.contains(event.relatedTarget)) return
    if (!isDuringMouseDown) return onBlur?.(event)

    function reportIfLeft() {
      if (element.matches(':focus-within')) return
      // React sets this to null when a handler returns.
      event.currentTarget = element
      latestOnBlur.current?.(event)
    }

    function onMouseUp(mouseUp: Event) {
      // A label's text gives focus back to its control, but only at the click that comes next.
      if (mouseUp.composedPath().includes(element)) setTimeout(reportIfLeft)
      else reportIfLeft()
    }
    element.ownerDocument.addEventListener('mouseup', onMouseUp, { capture: true, once: true })
  }
}
