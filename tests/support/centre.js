/** The point of the window at which to click an element of the test's frame. */
export function centreOf(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  const { left, top, width, height } = element.getBoundingClientRect()
  // Vitest scales the frame to fit the window.
  const frame = window.frameElement.getBoundingClientRect()
  const zoom = frame.width / window.innerWidth
  return { x: frame.left + zoom * (left + width / 2), y: frame.top + zoom * (top + height / 2) }
}
