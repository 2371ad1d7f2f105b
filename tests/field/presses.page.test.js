// A held blur is reported once, however the press ends, and whatever happens during it.
import { describe, expect, test } from 'vitest'
import { hydrate, withPages } from '../support/pages/harness.js'

const open = withPages()
const reportsOf = (page) => page.evaluate(() => window.reports)

async function pressOn(page, locator, options) {
  await locator.hover()
  await page.mouse.down(options)
}

/** What comes after this is later in the press, and no part of the task that moved focus. */
const finishMouseDown = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve)))

const PRESSES = {
  'a tap whose handler moves focus on': (page) => page.getByText('Skip').tap(),

  'a dragged link': async (page) => {
    await pressOn(page, page.getByText('Link'))
    await page.mouse.move(300, 300, { steps: 4 })
    await page.mouse.up()
  },

  // The menu that opens takes the release.
  'a right-click': (page) => pressOn(page, page.getByLabel('Next'), { button: 'right' }),
  'an opened select': (page) => pressOn(page, page.getByLabel('Country')),

  'a release over a disabled button': async (page) => {
    await pressOn(page, page.getByLabel('Next'))
    expect(await reportsOf(page)).toEqual([])
    await page.getByText('Pay').hover()
    await page.mouse.up()
  },
}

describe.each(['Field', 'Fieldset'])('a %s reports one blur', (place) => {
  async function expectOneBlur(page) {
    await expect.poll(() => reportsOf(page)).toEqual(['blur'])
    await page.keyboard.press('Escape')
    await page.getByText('Text').click()
    expect(await reportsOf(page)).toEqual(['blur'])
  }

  test.each(Object.entries(PRESSES))('for %s', async (_, press) => {
    const page = await hydrate(await open('blur', { props: { place }, hasTouch: true }))
    await page.focus('#terms')
    await press(page)
    await expectOneBlur(page)
  })

  test('before it is unmounted, if that happens during the press', async () => {
    const page = await hydrate(await open('blur', { props: { place } }))
    await page.focus('#terms')
    await pressOn(page, page.getByLabel('Next'))
    await finishMouseDown(page)
    await page.keyboard.type('x')
    await page.locator('#terms').waitFor({ state: 'detached' })
    expect(await reportsOf(page)).toEqual(['blur'])
    await page.mouse.up()
    await expectOneBlur(page)
  })

  test.each(['Date', 'Count', 'Handle'])('that keeps what a drag on %s changed', async (name) => {
    const page = await hydrate(await open('order', { props: { place } }))
    await page.focus('#terms')
    await pressOn(page, page.getByLabel(name))
    await finishMouseDown(page)
    const { x, y, width, height } = await page.getByLabel(name).boundingBox()
    await page.mouse.move(x + width - 3, y + height / 2)
    await expect.poll(() => page.textContent('output')).toBe('isEdited')
    await page.mouse.up()
    await expect.poll(() => page.textContent('output')).toBe('isEdited isTouched')
  })

  test('for a click on the page around its frame', async () => {
    const page = await hydrate(await open('blur', { props: { place, isFramed: true } }))
    await page.frameLocator('iframe').locator('#terms').click()
    await page.getByLabel('Next').click()
    await expectOneBlur(page)
  })
})
