// A panel that closes pulls up all that is below it. This keeps the person's trigger in view.
import type { Link } from './registry.js'

let pressed: HTMLElement | undefined

/** Notes a press, for the panels that close because of it. */
export function notePress(link: Link, trigger: HTMLElement): void {
  pressed = link.pressed = trigger
  setTimeout(() => (pressed = undefined))
}

/** Call before the layout changes. Returns the trigger just pressed, if it is on screen. */
export function pressedInView(): HTMLElement | undefined {
  const box = pressed?.getBoundingClientRect()
  return box && box.bottom > 0 && box.top < innerHeight ? pressed : undefined
}

export function keepInView(element: HTMLElement, isMoving: () => unknown): void {
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' })
  if (isMoving()) requestAnimationFrame(() => keepInView(element, isMoving))
}
