// Keeps an element at its size while its content changes, so that a pressed element stays under the
// pointer. No style is harmless in every layout, so none is applied until the size does change.
import { hideAdditions } from './hide-additions.js'
import { measureWith, overrideStyles } from './override-styles.js'
import { getSizeStyles } from './size-styles.js'
import { watchSize } from './watch-size.js'

/** The centre, because many buttons shrink a little while they are pressed. */
function getCentre(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

/** Call this before the content changes. Returns a function that lets go. */
export function holdSize(
  element: HTMLElement,
  pressed: Element,
  isPressedInside: boolean,
): () => void {
  const holds = getSizeStyles(element, isPressedInside)
  const start = getCentre(pressed)
  let release: (() => void) | undefined

  function getDistanceMoved() {
    const { x, y } = getCentre(pressed)
    return Math.round(Math.hypot(x - start.x, y - start.y))
  }

  // No size can keep a message in the element from pushing what is pressed below it.
  const showAdditions = isPressedInside ? hideAdditions(element, getDistanceMoved) : undefined

  const stopWatching = watchSize(element, () => {
    const distances = holds.map((styles) => measureWith(element, styles, getDistanceMoved))
    const least = Math.min(...distances)
    // The browser may have scrolled to make up for the change, and then a hold would overshoot.
    if (least > 0 && getDistanceMoved() === 0) return
    release = overrideStyles(element, holds[distances.indexOf(least)]!)
  })

  return () => {
    stopWatching()
    showAdditions?.()
    release?.()
  }
}
