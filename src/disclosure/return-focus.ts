// Hiding or removing the focused element drops focus on <body>, and a keyboard user loses their
// place. When a closing panel would do that, focus goes to its trigger instead.
import { containsFocus } from '../dom/focused.js'
import { createRootListener } from '../dom/root-listener.js'
import type { Panel } from './panel-state.js'
import { findTriggerOutside } from './registry.js'

/** The element that last took focus, and its ancestors. Empty after a click somewhere else. */
let focusPath: EventTarget[] = []

export const listenForFocus = /* @__PURE__ */ createRootListener({
  focusin: (event) => (focusPath = event.composedPath()),
  pointerdown: (event) => event.composedPath().includes(focusPath[0]!) || (focusPath = []),
})

/** The commit that closes a panel may already have removed the focused element, or its tabindex. */
export function hadFocusInside({ element }: Panel): boolean {
  const wasDropped = focusPath[0] === element || !(focusPath[0] as Node)?.isConnected
  return containsFocus(element) || (wasDropped && focusPath.includes(element))
}

/** Does nothing if the app has moved focus somewhere else. It never scrolls. */
export function returnFocus({ element, props }: Panel): void {
  const { activeElement, body } = element.ownerDocument
  if (activeElement !== body && !containsFocus(element)) return
  findTriggerOutside(props.toggle, element)?.focus({ preventScroll: true })
}
