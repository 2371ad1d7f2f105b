// Keeps an element at its size while its content changes, so that a pressed element stays under the
// pointer. No style is harmless in every layout, so none is applied until the size does change.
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
  pressed: HTMLElement,
  isPressedInside: boolean,
): () => void {
  const holds = getSizeStyles(element, isPressedInside)
  const start = getCentre(pressed)
  const pressedHeight = pressed.offsetHeight
  let release: (() => void) | undefined

  function getWayBack() {
    const { x, y } = getCentre(pressed)
    return [start.x - x, start.y - y]
  }
  const getDistanceMoved = () => Math.round(Math.hypot(...getWayBack()))

  const stopWatching = watchSize(element, () => {
    const distances = holds.map((styles) => measureWith(element, styles, getDistanceMoved))
    const least = Math.min(...distances, getDistanceMoved())
    const best = holds[distances.indexOf(least)]
    // A message inside the element can push what is pressed, whatever the element's size. Then the
    // whole element moves the other way. One that has itself grown or gone was not pushed.
    const isUnchanged = pressed.isConnected && pressed.offsetHeight === pressedHeight
    if (least > 0 && isPressedInside && isUnchanged) {
      const [x, y] = measureWith(element, { ...best }, getWayBack)
      release = overrideStyles(element, { ...best, translate: `${x}px ${y}px` })
    } else if (best) release = overrideStyles(element, best)
  })

  return () => {
    stopWatching()
    release?.()
  }
}
