/**
 * Returns the states whose cells differ between two pictures. It runs in the browser, which decodes
 * a PNG several times as fast as a library in Node, so it can use nothing from outside itself.
 */
export async function compareCells({ pictures, cells }) {
  async function decode(picture) {
    const file = await (await fetch(`data:image/png;base64,${picture}`)).blob()
    const image = await createImageBitmap(file)
    const canvas = new OffscreenCanvas(image.width, image.height)
    const context = canvas.getContext('2d', { willReadFrequently: true })
    context.drawImage(image, 0, 0)
    image.close()
    return context
  }

  const contexts = await Promise.all(pictures.map(decode))

  function hasChanged({ box: { left, top, width, height } }) {
    const [before, after] = contexts.map(
      (context) => new Uint32Array(context.getImageData(left, top, width, height).data.buffer),
    )
    return before.some((pixel, at) => pixel !== after[at])
  }

  return cells.filter(hasChanged).map(({ state }) => state)
}
