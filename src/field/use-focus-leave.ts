import { useInsertionEffect, useRef, type FocusEvent, type FocusEventHandler } from 'react'
import { getMousePress } from './press.js'

type Handler = FocusEventHandler<HTMLFieldSetElement>

/**
 * A press on a label takes focus away, and gives it to the label's control only at the click. Safari
 * does not focus a pressed checkbox or radio.
 */
function isOwnLabelOrBox(fieldset: Element, pressed: Element) {
  const control =
    pressed.closest('label')?.control ?? pressed.closest('[type=checkbox], [type=radio]')
  return fieldset.contains(control)
}

/** Returns a blur handler for a `<fieldset>`, which calls `onLeave` only if focus has left it. */
export function useFocusLeave(onLeave: Handler | undefined): Handler {
  const lastBlur = useRef<FocusEvent>(null)
  const latestOnLeave = useRef(onLeave)
  useInsertionEffect(() => void (latestOnLeave.current = onLeave))

  return (event: FocusEvent<HTMLFieldSetElement>) => {
    const fieldset = event.currentTarget
    // React bubbles a blur out of a portal too, whose target was never in the element.
    if (!fieldset.contains(event.target) || fieldset.contains(event.relatedTarget)) return
    lastBlur.current = event
    const press = getMousePress()
    if (!press || !isOwnLabelOrBox(fieldset, press.target)) return onLeave?.(event)

    function reportIfStillOutside() {
      const hasComeBack = fieldset.matches(':focus-within') || lastBlur.current !== event
      if (hasComeBack || !fieldset.isConnected) return
      // React has set this to null. The click may have changed the state, so the handler is the newest.
      event.currentTarget = fieldset
      latestOnLeave.current?.(event)
    }
    press.endListeners.push(() => setTimeout(reportIfStillOutside))
  }
}
