/**
 * Call while an event is capturing. Runs `then` after the event's last listener, React's included,
 * unless one cancelled it. That is still before its default action.
 */
export function afterListeners(event: Event, then: () => void): void {
  const path = event.composedPath()
  for (const target of path) {
    const listener = (seen: Event) => {
      const last = event.cancelBubble || target === path.at(-1)
      if (seen === event && last && !event.defaultPrevented) then()
    }
    target.addEventListener(event.type, listener)
    setTimeout(() => target.removeEventListener(event.type, listener))
  }
}
