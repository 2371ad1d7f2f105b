import { describe, expect, test } from 'vitest'
import { eventually, withStorybook } from '../support/storybook.js'

const site = withStorybook()

const heading = (id) => site.frame.locator(`.sbdocs-content [id="${id}"]`)
const topOf = (locator) => locator.evaluate((it) => Math.round(it.getBoundingClientRect().top))
const expectTop = (locator, top) =>
  eventually(async () => Math.abs((await topOf(locator)) - top)).toBeLessThanOrEqual(1)

/**
 * Waits for the demos, and for Storybook's own scroll to the address's section. That starts on a
 * timer of 200 ms, so it has begun when a longer timer in the same frame ends.
 */
async function waitForRest() {
  await site.frame.locator('.toc-link').first().waitFor()
  await site.frame.locator('.docs-story:not(:has(.demo))').first().waitFor({ state: 'detached' })
  await site.frame.locator('body').evaluate(() => new Promise((done) => setTimeout(done, 400)))
}

async function load(path) {
  await site.load(path)
  await waitForRest()
}

/** Turns the wheel until the element is 300 px down the frame. Returns a check that it is there. */
async function readAt(locator) {
  await site.page.mouse.move(320, 400)
  await site.page.mouse.wheel(0, (await topOf(locator)) - 300)
  await expectTop(locator, 300)
  return async () => {
    await expectTop(locator, 300)
    await waitForRest()
    expect(Math.abs((await topOf(locator)) - 300)).toBeLessThanOrEqual(1)
  }
}

const link = (name) => site.frame.locator('.sbdocs-content').getByRole('link', { name }).first()
const contentsEntry = (id) => site.frame.locator(`.toc-link[href$="#${id}"]`)

// `site.choose` opens other folders on its way, and each of those is a visit to a page.
const openInSidebar = (id) => site.page.locator(`#storybook-explorer-tree [id="${id}"]`).click()

async function chooseInToolbar(current, next) {
  await site.page.locator('button', { hasText: current }).click()
  await site.page.getByRole('option', { name: next }).click()
}

describe.each(['/docs/toggle--docs', '/docs/toggle--docs#control-the-value'])('from %s', (path) => {
  test('one Back undoes a link within the page, and Forward follows it again', async () => {
    await load(path)
    const expectPlace = await readAt(link('prop getters'))
    await link('prop getters').click()
    await expectTop(heading('toggleapi'), 0)
    await site.page.goBack()
    await expectPlace()
    await site.page.goForward()
    await expectTop(heading('toggleapi'), 0)
  })

  test.each([
    ['a link', () => link('limits the number of changes').click()],
    ['the sidebar', () => openInSidebar('recipes')],
  ])('one Back returns to the place that was left through %s', async (_, leave) => {
    await load(path)
    const expectPlace = await readAt(link('limits the number of changes'))
    await leave()
    await heading('anchor--recipes--checkout').waitFor()
    await waitForRest()
    await site.page.goBack()
    await expectPlace()
  })

  test('the toolbar and a reload keep the place, and add nothing to the history', async () => {
    await load(path)
    const countEntries = () => site.page.evaluate(() => history.length)
    const expectPlace = await readAt(heading('reference'))
    const entries = await countEntries()

    await chooseInToolbar('Light', 'Dark')
    await site.frame.locator('html[data-dark]').waitFor()
    await expectPlace()
    await chooseInToolbar('Left to right', 'Right to left')
    await site.frame.locator('.demo[dir=rtl]').first().waitFor()
    await expectPlace()
    await site.page.reload()
    await expectPlace()
    expect(await countEntries()).toBe(entries)
  })
})

test.each(['', '&globals=theme:dark'])(
  'each press of a contents entry goes to its heading, and takes one Back (%s)',
  async (globals) => {
    await load(`/docs/toggle--docs${globals}`)
    await contentsEntry('reference').click()
    await expectTop(heading('reference'), 0)
    const expectPlace = await readAt(heading('control-the-value'))
    await contentsEntry('reference').click()
    await expectTop(heading('reference'), 0)
    await site.page.goBack()
    await expectPlace()
    await site.page.goBack()
    await eventually(() => site.frame.locator('body').evaluate(() => scrollY)).toBe(0)
  },
)

test('a page that is chosen again in the sidebar starts at its top', async () => {
  await load('/docs/toggle--docs')
  await readAt(heading('reference'))
  await openInSidebar('recipes')
  await heading('anchor--recipes--checkout').waitFor()
  await openInSidebar('toggle--docs')
  await heading('reference').waitFor()
  await waitForRest()
  expect(await site.frame.locator('body').evaluate(() => scrollY)).toBe(0)
})
