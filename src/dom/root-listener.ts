/**
 * Event delegation: one set of capturing listeners for each document or shadow root, however many
 * elements need them. Returns a function that makes sure that an element's root is listening.
 */
export function createRootListener(handlers: Record<string, (event: Event) => void>) {
  const listeningRoots = new WeakSet<EventTarget>()
  const handledTargets = new WeakMap<Event, EventTarget | null>()

  // An event can pass several listening roots. It is handled again only inside a shadow root, whose
  // real target the window cannot see.
  function listener(event: Event) {
    if (handledTargets.get(event) === event.target) return
    handledTargets.set(event, event.target)
    handlers[event.type]!(event)
  }

  return (element: Element): void => {
    // The window hears of an event before React does, even if React's root is the document.
    for (const root of [element.getRootNode(), element.ownerDocument.defaultView]) {
      if (!root || listeningRoots.has(root)) continue
      listeningRoots.add(root)
      for (const type in handlers) root.addEventListener(type, listener, true)
    }
  }
}
