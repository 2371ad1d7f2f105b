// The closed state of a panel. React cannot render `hidden="until-found"`, and that attribute
// leaves the element's box, so both the attribute and the styles that remove the box are set here.

// Longhands, which cost a fraction of what the shorthands do to parse.
export const STILL = 'transition-property:none;animation-name:none'

// Inline, so that they hold with no stylesheet, and against any `display` of an app's or a reset's.
const GONE = 'display:none'
const FINDABLE = `display:block;position:absolute;scale:0;padding:0;border-style:none;${STILL}`

/** Adds inline styles. Returns a function that puts back the element's own. */
export function override({ style }: HTMLElement, css: string): () => void {
  const own = style.cssText
  style.cssText = own + css
  return () => void (style.cssText = own)
}

/** Hides a panel. Returns a function that takes the styles off again. */
export function shut(panel: HTMLElement, findable: boolean): () => void {
  panel.setAttribute('hidden', findable ? 'until-found' : '')
  return override(panel, findable && 'onbeforematch' in panel ? FINDABLE : GONE)
}
