// A mouse press moves focus as the button goes down. An error that `onBlur` showed at that moment
// would move the page under the pointer, and the click would miss. So it waits until the press ends.
import { useCallback, useRef, type FocusEvent, type FocusEventHandler } from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { isDuringMouseDown, pressEndListeners } from './mouse-press.js'

interface HeldBlur<T extends Element> {
  event: FocusEvent<T>
  /** Kept here because React sets `event.currentTarget` to null when a handler returns. */
  currentTarget: T
  blurred: Element
  onBlur: FocusEventHandler<T>
  /** Whether the app's newer handlers are for another record than the one that was left. */
  isRecordReplaced?: boolean
}

/** Focus on a row or a button may choose another record. Focus on a field goes on editing this one. */
const mayChooseRecord = (focused: Element | null) =>
  focused?.matches(':read-only:not([type=range])')

/**
 * Returns a blur handler that calls `onBlur` when the mouse press that caused the blur has ended, or
 * just before an unmount. If focus is back in the `blurred` element by then, `onBlur` is not called.
 */
export function useHeldBlur<T extends Element>(onBlur: FocusEventHandler<T> | undefined) {
  const heldRef = useRef<HeldBlur<T>>(undefined)

  const release = useCallback(() => {
    const held = heldRef.current
    heldRef.current = undefined
    if (!held || held.blurred.matches(':focus-within')) return
    held.event.currentTarget = held.currentTarget
    held.onBlur(held.event)
  }, [])

  // An editor that saves on blur may close during the press. Its elements are still in the page here.
  useLayoutEffect(() => release, [release])

  // A handler from before the press would write old state over what the press has changed.
  useLayoutEffect(() => {
    const held = heldRef.current
    if (!held || !onBlur) return
    if (isDuringMouseDown && mayChooseRecord(held.event.relatedTarget)) held.isRecordReplaced = true
    if (!held.isRecordReplaced) held.onBlur = onBlur
  }, [onBlur])

  return (event: FocusEvent<T>, blurred: Element = event.target): void => {
    if (!isDuringMouseDown || !onBlur) return onBlur?.(event)
    // A handler may move focus on within the same press, so an earlier blur can still be held.
    release()
    heldRef.current = { event, currentTarget: event.currentTarget, blurred, onBlur }
    pressEndListeners.push((clicked) => {
      // A label's text gives focus back to its control, but only at the click that comes next.
      if (clicked && blurred.contains(clicked)) setTimeout(release)
      else release()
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
