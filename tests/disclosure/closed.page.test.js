import { describe, expect, test } from 'vitest'
import { examplesIn } from '../support/manual.js'
import { hydrate, withPages } from '../support/pages/harness.js'
import { RESETS } from '../support/pages/resets.js'

const open = withPages()
const heightOfPage = (page) => page.evaluate(() => document.body.offsetHeight)
const shown = (page) => page.$$eval('p', (all) => all.map((it) => it.checkVisibility()))

describe.each([true, false])('with the stylesheet: %s', (styled) => {
  async function openPanels(options) {
    const page = await open('panels', options)
    await page.evaluate((styled) => (document.styleSheets[0].disabled = !styled), styled)
    return page
  }

  test('a closed panel takes no room, and nothing moves on hydration', async () => {
    const page = await openPanels()
    const before = await heightOfPage(page)
    await hydrate(page)
    expect(await page.locator('.own').first().boundingBox()).toMatchObject({ width: 0, height: 0 })
    expect(await heightOfPage(page)).toBe(before)
    expect(await page.$$eval('.own', (all) => all.flatMap((it) => it.getAnimations()))).toEqual([])
  })

  // The packaged Chromium finds no text at all, so search.engine.test.js does the searching.
  test.each(RESETS)('it keeps the box that a search needs under %s', async (_, content) => {
    const page = await hydrate(await openPanels())
    await page.addStyleTag({ content })
    const boxes = await page.$$eval('.own', (all) =>
      all.map((it) => [it.checkVisibility(), getComputedStyle(it).contentVisibility]),
    )
    expect(boxes).toEqual(Array(2).fill([true, 'hidden']))

    await page.goto(`${page.url()}#refunds`)
    await expect.poll(() => shown(page)).toEqual([false, true])
    expect(await page.evaluate(() => window.reports)).toEqual([true])
  })

  test("on paper it is closed, until the manual's rule unfolds it", async () => {
    const page = await hydrate(await openPanels())
    await page.emulateMedia({ media: 'print' })
    expect(await shown(page)).toEqual([false, false])

    const before = await heightOfPage(page)
    const rule = examplesIn('docs/disclosure.md', 'css').find((css) => css.includes('@media print'))
    await page.addStyleTag({ content: rule })
    expect(await shown(page)).toEqual([true, true])
    const { height } = await page.locator('.own').first().boundingBox()
    expect(height).toBeGreaterThan(34)
    expect(await heightOfPage(page)).toBeGreaterThan(before + height)

    await page.emulateMedia({ media: 'screen' })
    await expect.poll(() => page.locator('[hidden=until-found]').count()).toBe(2)
  })
})

test('a link that was followed before hydration opens it, and shows its target', async () => {
  const page = await hydrate(await open('panels', { hash: '#refunds' }))
  await expect.poll(() => shown(page)).toEqual([false, true])
  const { y } = await page.locator('#refunds').boundingBox()
  expect(y).toBeGreaterThan(-1)
  expect(y).toBeLessThan(page.viewportSize().height)
})

test('under reduced motion it opens and closes at once', async () => {
  const page = await hydrate(await open('panels', { reducedMotion: 'reduce' }))
  await page.addStyleTag({
    content: '.own { transition: opacity 100s } .own[data-off] { opacity: 0 }',
  })
  for (const on of [true, false]) {
    await page.getByRole('button', { name: 'shipping' }).click()
    expect(await shown(page)).toEqual([on, false])
    expect(await page.$eval('.own', (it) => it.getAnimations().length)).toBe(0)
  }
})
