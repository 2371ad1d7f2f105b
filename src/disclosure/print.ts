// Nothing can be found on paper. There a panel is plainly hidden, so that one rule unfolds it.

const listeners = new Set<() => void>()
let media: MediaQueryList | undefined

export let printing = false

function onChange(event: Event) {
  printing = (event as MediaQueryListEvent).matches ?? event.type === 'beforeprint'
  for (const listener of listeners) listener()
}

/** Calls `listener` as printing starts and ends, until the returned function is called. */
export function watchPrinting(listener: () => void): () => void {
  if (listeners.size === 0) {
    addEventListener('beforeprint', onChange)
    addEventListener('afterprint', onChange)
    // A preview in the developer tools changes only this. jsdom does not have it.
    media ??= window.matchMedia?.('print')
    media?.addEventListener?.('change', onChange)
  }
  listeners.add(listener)
  return () => void listeners.delete(listener)
}
