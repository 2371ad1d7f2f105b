/** Calls `listener` once, if new content changes the size. Returns a function that stops watching. */
export function watchSize(element: HTMLElement, listener: () => void): () => void {
  const getSize = () => `${element.offsetWidth} by ${element.offsetHeight}`
  const size = getSize()
  let frame = 0

  function check() {
    cancelAnimationFrame(frame)
    // The new content may grow in a transition.
    if (getSize() === size) return void (frame = requestAnimationFrame(check))
    stop()
    listener()
  }
  function stop() {
    cancelAnimationFrame(frame)
    observer.disconnect()
  }

  // A ResizeObserver would be too late for a tap, whose click comes before the next frame.
  const observer = new MutationObserver(check)
  observer.observe(element, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  })
  return stop
}
