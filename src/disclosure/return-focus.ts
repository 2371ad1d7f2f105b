// Hiding or removing the focused element drops focus on <body>, and a keyboard user loses their
// place. When a closing panel would do that, focus goes to its trigger instead.
import type { Panel } from './panel-state.js'
import { findTriggerOutside } from './registry.js'

function containsFocus(element: HTMLElement) {
  return element.contains((element.getRootNode() as Document | ShadowRoot).activeElement)
}

/** The commit that closes a panel may already have removed the focused element from it. */
export const hadFocusInside = ({ element, lastFocused }: Panel) =>
  containsFocus(element) || lastFocused?.isConnected === false

/** Does nothing if the app has moved focus somewhere else. It never scrolls. */
export function returnFocus({ element, props }: Panel): void {
  const { activeElement, body } = element.ownerDocument
  if (activeElement !== body && !containsFocus(element)) return
  findTriggerOutside(props.toggle, element)?.focus({ preventScroll: true })
}
