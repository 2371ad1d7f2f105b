import { measureWith, type Styles } from './override-styles.js'

/** `offsetWidth` is rounded, and a bounding box is scaled by transforms. This takes the better one. */
const toPixels = (drawn: number, rounded: number) =>
  `${Math.abs(drawn - rounded) < 1 ? drawn : rounded}px`

const getWidth = (it: HTMLElement) => toPixels(it.getBoundingClientRect().width, it.offsetWidth)
const getHeight = (it: HTMLElement) => toPixels(it.getBoundingClientRect().height, it.offsetHeight)

/** Ways to keep an element's present size, best first. Which one works depends on the app's layout. */
export function getSizeStyles(element: HTMLElement, isPressedInside: boolean): Styles[] {
  const width = getWidth(element)
  // An inline element is held as an inline block, which is as high as its lines.
  const height = measureWith(element, {}, () => getHeight(element))
  // The limits keep an element that scrolls from growing, which would lose its scroll position.
  const unstretched = {
    width: 'fit-content',
    alignSelf: 'start',
    maxWidth: width,
    maxHeight: height,
    boxSizing: 'border-box',
  }
  const content = measureWith(element, unstretched, () => ({
    width: getWidth(element),
    height: getHeight(element),
  }))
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
