import { measureWith, type Styles } from './override-styles.js'

/** `offsetWidth` is rounded, and a bounding box is scaled by transforms. This takes the better one. */
const toPixels = (drawn: number, rounded: number) =>
  `${Math.abs(drawn - rounded) < 1 ? drawn : rounded}px`

const getWidth = (it: HTMLElement) => toPixels(it.getBoundingClientRect().width, it.offsetWidth)
const getHeight = (it: HTMLElement) => toPixels(it.getBoundingClientRect().height, it.offsetHeight)

/** Returns a function that scrolls the element, and all in or around it, back to where they are. */
function saveScrollPositions(element: Element) {
  const all = [...element.querySelectorAll('*')]
  for (let it: Element | null = element; it; it = it.parentElement) all.push(it)
  const positions = all
    .filter((it) => it.scrollLeft || it.scrollTop)
    .map((it) => ({ it, left: it.scrollLeft, top: it.scrollTop }))
  return () => {
    for (const { it, left, top } of positions) {
      // Even a scroll to the same place would stop a smooth scroll.
      const hasMoved = it.scrollLeft !== left || it.scrollTop !== top
      if (hasMoved) it.scrollTo({ left, top, behavior: 'instant' })
    }
  }
}

/** The size that an element would have if its parent did not stretch it. */
function getContentSize(element: HTMLElement, maxWidth: string, maxHeight: string) {
  // Content that follows the element's width shrinks with it, which can lose a scroll position.
  const restoreScrollPositions = saveScrollPositions(element)
  const unstretched = {
    boxSizing: 'border-box',
    width: 'fit-content',
    alignSelf: 'start',
    maxWidth,
    maxHeight,
  }
  const size = measureWith(element, unstretched, () => ({
    width: getWidth(element),
    height: getHeight(element),
  }))
  restoreScrollPositions()
  return size
}

/** Ways to keep an element's present size, best first. Which one works depends on the app's layout. */
export function getSizeStyles(element: HTMLElement, isPressedInside: boolean): Styles[] {
  const width = getWidth(element)
  // An inline element is held as an inline block, which is as high as its lines.
  const height = measureWith(element, {}, () => getHeight(element))
  const content = getContentSize(element, width, height)
  // New content must not cover what is pressed. But that may itself be a menu that hangs out.
  const mustClip = !isPressedInside && getComputedStyle(element).overflowY === 'visible'
  const keepHeight = {
    boxSizing: 'border-box',
    minHeight: height,
    maxHeight: height,
    ...(mustClip && { overflowY: 'clip' }),
  }
  // A table or a grid shares out its room by the size of each cell's content, and counts a percentage
  // as zero. So these ask it for as much room as before, and then fill that room.
  const keepColumn = { width: content.width, minWidth: `min(100%, ${width})`, maxWidth: width }
  const keepRow = { height: content.height, minHeight: `min(100%, ${height})` }
  return [
    { ...keepHeight, ...keepColumn },
    keepHeight,
    { ...keepHeight, ...keepColumn, ...keepRow },
  ]
}
