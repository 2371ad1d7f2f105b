export type Styles = Record<string, string>

/** An inline element has no size of its own. Firefox cannot animate `display`, so this sets it. */
function makeInlineBlock({ style }: HTMLElement) {
  const { display } = style
  style.display = 'inline-block'
  return () => {
    if (style.display === 'inline-block') style.display = display
  }
}

/** Margins and padding above and below an inline element took no room, so they must take none now. */
const AS_IF_INLINE = { marginTop: '0', marginBottom: '0', paddingTop: '0', paddingBottom: '0' }

/**
 * Gives an element styles, and a box that they can size. Returns a function that takes them away.
 * An animation that fills forwards does this, because it leaves the app's `style` alone.
 */
export function overrideStyles(element: HTMLElement, styles: Styles): () => void {
  const isInline = getComputedStyle(element).display === 'inline'
  const restoreDisplay = isInline ? makeInlineBlock(element) : undefined
  const keyframe = {
    ...(isInline && AS_IF_INLINE),
    // A new line would otherwise move the baseline of an inline block.
    baselineSource: 'first',
    // Safari has no `baseline-source`, so there the block leaves the baseline.
    ...(isInline && !('baselineSource' in element.style) && { verticalAlign: 'top' }),
    ...styles,
  }
  // With one keyframe, a length would be blended with a percentage of the app's, and count as one.
  const animation = element.animate([keyframe, keyframe], { fill: 'forwards' })
  return () => {
    animation.cancel()
    restoreDisplay?.()
    if (isInline && !element.getAttribute('style')) element.removeAttribute('style')
  }
}

/** Returns what `measure` finds with these styles. They are gone before the browser can paint them. */
export function measureWith<T>(element: HTMLElement, styles: Styles, measure: () => T): T {
  const restore = overrideStyles(element, styles)
  const result = measure()
  restore()
  return result
}
