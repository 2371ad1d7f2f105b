import { useInsertionEffect, useRef, type DOMAttributes } from 'react'

type Handlers = Pick<DOMAttributes<HTMLFieldSetElement>, 'onBlur' | 'onMouseDownCapture'>

/**
 * Returns handlers that call `onBlur` only when focus leaves the element. A press on a label's text
 * takes focus away as the button goes down, and gives it to the label's control only at the click.
 * So a blur that a press inside causes is judged after that click.
 */
export function useFocusLeave({ onBlur, onMouseDownCapture }: Handlers): Handlers {
  const isMouseGoingDown = useRef(false)
  // The click may change a value, and an `onBlur` from before it would validate the old one.
  const latestOnBlur = useRef(onBlur)
  useInsertionEffect(() => {
    latestOnBlur.current = onBlur
  })

  return {
    onMouseDownCapture(event) {
      onMouseDownCapture?.(event)
      isMouseGoingDown.current = true
      setTimeout(() => (isMouseGoingDown.current = false))
    },

    onBlur(event) {
      const element = event.currentTarget
      if (element.contains(event.relatedTarget)) return
      if (!isMouseGoingDown.current) return onBlur?.(event)

      function reportIfLeft() {
        if (element.matches(':focus-within')) return
        // React has cleared this since.
        event.currentTarget = element
        latestOnBlur.current?.(event)
      }
      const options = { capture: true, once: true }
      element.ownerDocument.addEventListener('mouseup', () => setTimeout(reportIfLeft), options)
    },
  }
}
