/**
 * Runs `callback` after all of an event's listeners, React's included, and before the browser's
 * default action. It does not run if the event is cancelled. Call this in the capture phase.
 */
export function afterListeners(event: Event, callback: () => void): void {
  const path = event.composedPath()
  // Any element on the path may stop the event, so each gets a listener after its own.
  for (const target of path) {
    const listener = (currentEvent: Event) => {
      const isLastTarget = event.cancelBubble || target === path.at(-1)
      if (currentEvent === event && isLastTarget && !event.defaultPrevented) callback()
    }
    target.addEventListener(event.type, listener)
    setTimeout(() => target.removeEventListener(event.type, listener))
  }
}
