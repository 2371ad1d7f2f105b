import { expect, test } from 'vitest'
import { hydrate, withPages } from '../support/pages/harness.js'

const open = withPages()

test('the view that was pressed last is collected when it has left', async () => {
  const page = await hydrate(await open('plain'))
  await page.evaluate(() => {
    // React keeps its own removed elements for a while, so the pressed one is not React's.
    const view = document.body.appendChild(document.createElement('article'))
    window.view = new WeakRef(view)
    view.click()
    view.remove()
  })
  async function isCollected() {
    await page.requestGC()
    return page.evaluate(() => window.view.deref() === undefined)
  }
  await expect.poll(isCollected).toBe(true)
})
