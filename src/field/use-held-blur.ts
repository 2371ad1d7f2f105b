// A mouse press moves focus as the button goes down. An error that `onBlur` showed at that moment
// would move the page under the pointer, and the click would miss. So the blur waits for its end.
import { useEffect, useInsertionEffect, useRef } from 'react'
import type { FocusEvent, FocusEventHandler, Ref } from 'react'
import { createRootListener } from '../dom/root-listener.js'
import { useMergedRef } from '../dom/use-merged-ref.js'

/** True while the browser is moving focus for a `mousedown`. */
let isDuringMouseDown = false

/** Each is called when the press ends, with the element that its click is for, if there is one. */
const heldBlurs: ((clicked?: Element) => void)[] = []

const getTarget = (event: Event) => event.composedPath()[0] as Partial<Element>

function endPress(clicked?: Element) {
  isDuringMouseDown = false
  for (const release of heldBlurs.splice(0)) release(clicked)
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
  pointerup: () => heldBlurs.length > 0 && setTimeout(() => endPress()),
})

/** Returns a ref for a `Field` or a `Fieldset`, which starts to listen for presses in its page. */
export function usePressListenerRef<T extends Element>(forwardedRef: Ref<T>): Ref<T> {
  const ref = useRef<T>(null)
  useEffect(() => {
    if (ref.current) listenForPresses(ref.current)
  }, [])
  return useMergedRef(ref, forwardedRef)
}

/**
 * Returns a blur handler that calls `onBlur` when the mouse press that caused the blur has ended.
 * If focus is back in the `blurred` element by then, `onBlur` is not called.
 */
export function useHeldBlur<T extends Element>(onBlur: FocusEventHandler<T> | undefined) {
  // Undefined after an unmount, which drops a held blur. An editor that closes because focus has
  // moved is the exception: it may save on blur, and would have done so before it closed.
  const latestOnBlur = useRef(onBlur)
  useInsertionEffect(() => {
    latestOnBlur.current = onBlur
    return () => {
      if (!isDuringMouseDown) latestOnBlur.current = undefined
    }
  }, [onBlur])

  return (event: FocusEvent<T>, blurred: Element = event.target): void => {
    if (!isDuringMouseDown) return onBlur?.(event)
    const { currentTarget } = event

    function report(handler: typeof onBlur) {
      if (!latestOnBlur.current || blurred.matches(':focus-within')) return
      // React sets this to null when a handler returns.
      event.currentTarget = currentTarget
      handler?.(event)
    }

    heldBlurs.push((clicked) => {
      if (!blurred.contains(clicked ?? null)) return report(onBlur)
      // A label's text gives focus back to its control, but only at the click that comes next. That
      // click may also change the value, and an `onBlur` from before it would validate the old one.
      setTimeout(() => report(latestOnBlur.current))
    })
  }
}

/** Returns the props with their `onBlur` held, if they have one. */
export function usePropsWithHeldBlur<Props extends { onBlur?: FocusEventHandler | undefined }>(
  props: Props,
): Props {
  const onBlur = useHeldBlur(props.onBlur)
  return props.onBlur ? { ...props, onBlur } : props
}
