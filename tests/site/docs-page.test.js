import { expect, test } from 'vitest'
import { eventually, withStorybook } from '../support/storybook.js'

const site = withStorybook({ width: 1280, height: 800 })

const contentsEntry = () => site.frame.locator('.toc-link[href$="#rules"]')
const linkIcon = () => site.frame.locator('#rules a')

test.each([
  ['a middle-click on a contents entry', contentsEntry, { button: 'middle' }],
  ['a Ctrl-click on a contents entry', contentsEntry, { modifiers: ['ControlOrMeta'] }],
  ["a middle-click on a heading's link icon", linkIcon, { button: 'middle' }],
])('%s opens the whole site in a new tab', async (_, link, options) => {
  await site.load('/docs/toggle--docs')
  await contentsEntry().waitFor()
  const [tab] = await Promise.all([site.page.context().waitForEvent('page'), link().click(options)])
  await eventually(() => tab.url()).toBe(`${site.url}?path=/docs/toggle--docs#rules`)
  await tab.close()
})

test('the keyboard goes on from the heading that a contents entry leads to', async () => {
  await site.load('/docs/toggle--docs')
  await contentsEntry().press('Enter')
  await site.frame.locator('#rules:focus').waitFor()
})

test("a heading's link icon is clear of the sidebar's handle", async () => {
  await site.load('/docs/toggle--docs')
  const icon = await linkIcon().boundingBox()
  const handle = await site.page.getByRole('separator', { name: /sidebar/i }).boundingBox()
  expect(icon.x).toBeGreaterThanOrEqual(handle.x + handle.width)
})

test.each([
  ['light', 255],
  ['dark', 24],
])("in %s, the contents list's marker stands out more than its rail", async (theme, page) => {
  await site.load(`/docs/toggle--docs&globals=theme:${theme}`)
  if (theme === 'dark') await site.frame.locator('html[data-dark]').waitFor()
  const [marker, rail] = await site.frame
    .locator('.is-active-li')
    .evaluate((item) => [
      getComputedStyle(item, '::before').borderLeftColor,
      getComputedStyle(item.parentElement).borderLeftColor,
    ])
  const contrast = (color) => Math.abs(color.match(/\d+/g)[1] - page)
  expect(contrast(marker)).toBeGreaterThan(contrast(rail))
})

test.each([
  ['field--docs', '3 to 5 days'],
  ['recipes--docs', '4 ★ and up'],
  ['recipes--docs', 'Anyone can see your work.'],
])('in right to left, the English of %s keeps its order: %s', async (page, text) => {
  await site.load(`/docs/${page}&globals=direction:rtl`)
  const element = site.frame.locator('.demo[dir=rtl]').getByText(text)
  const lefts = await element.evaluate(({ firstChild }) =>
    [...firstChild.data].map((_, index) => {
      const range = new Range()
      range.setStart(firstChild, index)
      range.setEnd(firstChild, index + 1)
      return range.getBoundingClientRect().left
    }),
  )
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b))
})
