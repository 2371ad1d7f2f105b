/** This takes no room, is not drawn and cannot be pressed. Unlike `visibility`, it keeps focus. */
const OUT_OF_SIGHT = { position: 'fixed', clipPath: 'inset(50%)' }

/**
 * Hides the elements that are added to `parent`, if they push the pressed element from its place.
 * Returns a function that shows them.
 */
export function hideAdditions(parent: Element, getDistanceMoved: () => number): () => void {
  const hidden: Animation[] = []
  const show = (animations: Animation[]) => animations.forEach((it) => it.cancel())

  const observer = new MutationObserver((records) => {
    const distance = getDistanceMoved()
    if (distance === 0) return
    const animations = records
      .flatMap((record) => [...record.addedNodes] as Partial<Element>[])
      .flatMap((node) => node.animate?.(OUT_OF_SIGHT, { fill: 'forwards' }) ?? [])
    // It may have moved for another reason, as the thumb of a slider does.
    if (getDistanceMoved() < distance) hidden.push(...animations)
    else show(animations)
  })
  observer.observe(parent, { subtree: true, childList: true })

  return () => {
    observer.disconnect()
    show(hidden)
  }
}
