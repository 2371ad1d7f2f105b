/** `offsetWidth` is rounded, and a bounding box is scaled by transforms. This takes the better one. */
const toPixels = (drawn: number, rounded: number) =>
  `${Math.abs(drawn - rounded) < 1 ? drawn : rounded}px`

/** An inline element has no size of its own. Firefox cannot animate `display`, so this sets it. */
function makeInlineBlock(element: HTMLElement) {
  const { style } = element
  const { display } = style
  style.display = 'inline-block'
  return () => {
    if (style.display === 'inline-block') style.display = display
    if (!element.getAttribute('style')) element.removeAttribute('style')
  }
}

/**
 * Keeps an element at its size, so that the `pressed` element stays where it is. Returns a function
 * that lets go. An endless animation does this, because it leaves the app's `style` alone.
 */
export function holdSize(element: HTMLElement, pressed: Element): () => void {
  const pressedTop = pressed.getBoundingClientRect().top
  const { display, overflowY } = getComputedStyle(element)
  const width = toPixels(element.getBoundingClientRect().width, element.offsetWidth)
  const restoreDisplay = display === 'inline' ? makeInlineBlock(element) : undefined
  // An inline block is as high as its lines, which is more than the inline element was.
  const height = toPixels(element.getBoundingClientRect().height, element.offsetHeight)
  // New content must not cover what is pressed. But that may itself be a menu that hangs out.
  const mustClip = overflowY === 'visible' && !element.contains(pressed)
  // jsdom has no `animate`.
  const animation = element.animate?.(
    {
      boxSizing: 'border-box',
      minWidth: width,
      maxWidth: width,
      minHeight: height,
      maxHeight: height,
      overflowY: mustClip ? 'clip' : overflowY,
      // A new line would otherwise move the baseline of an inline block.
      baselineSource: 'first',
      // Safari has no `baseline-source`, so there the block leaves the baseline.
      ...(restoreDisplay && !('baselineSource' in element.style) && { verticalAlign: 'top' }),
    },
    { fill: 'forwards' },
  )

  function release() {
    animation?.cancel()
    restoreDisplay?.()
  }
  // Inline text that wraps has another shape as a block, so holding it can itself move the page.
  if (Math.abs(pressed.getBoundingClientRect().top - pressedTop) > 3) release()
  return release
}
