/**
 * Returns a function that makes the handlers hear the events around an element, as they capture.
 * All the elements of a document or shadow root share one set of listeners.
 */
export function createListener(handlers: Record<string, (event: Event) => void>) {
  // A tree that is attached later has two roots listening, and each event counts once.
  const known = new WeakSet<Node | Event>()
  const isNew = (item: Node | Event) => !known.has(item) && known.add(item)
  const hear = (event: Event) => isNew(event) && handlers[event.type]!(event)

  return (element: Element): void => {
    for (const root of [element.getRootNode(), element.ownerDocument]) {
      if (isNew(root)) for (const type in handlers) root.addEventListener(type, hear, true)
    }
  }
}
