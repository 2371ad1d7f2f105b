/** Paints CSS colours over each other, in a browser. Returns the result as `rgb(…)`. */
export function paint(...colours) {
  const context = document.createElement('canvas').getContext('2d')
  for (const colour of colours) {
    context.fillStyle = colour
    context.fillRect(0, 0, 1, 1)
  }
  return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`
}

/** The WCAG contrast of two `rgb(…)` colours. */
export function contrast(...colours) {
  const [low, high] = colours.map(luminance).sort()
  return (high + 0.05) / (low + 0.05)
}

function luminance(colour) {
  const [red, green, blue] = colour.match(/\d+/g).map((byte) => {
    const channel = byte / 255
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}
