// A blur is reported once, and the layout is let go, however the press ends.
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

const isErrorClipped = (page) =>
  page.evaluate(() => {
    const bottomOf = (element) => element.getBoundingClientRect().bottom
    const error = document.querySelector('.tk-error')
    return bottomOf(error) > bottomOf(error.closest('.tk-field, .tk-fieldset')) + 1
  })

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
    expect(await reportsOf(page)).toEqual(['blur'])
    expect(await isErrorClipped(page)).toBe(true)
    await page.getByText('Pay').hover()
    await page.mouse.up()
  },

  // As when an alert() takes the release.
  'a key after a release that the page never saw': async (page) => {
    await pressOn(page, page.getByLabel('Next'))
    await page.keyboard.press('Tab')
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
    await expect.poll(() => isErrorClipped(page)).toBe(false)
    await expectOneBlur(page)
  })

  test.each([
    ['a tap', (button) => button.tap(), 0],
    ['a slow click', (button) => button.click({ delay: 200 }), 0],
    [
      'a slow click, with a check that ends during it',
      (button) => button.click({ delay: 200 }),
      20,
    ],
  ])('and loses no click, for %s', async (_, press, delay) => {
    const page = await hydrate(await open('send', { props: { place, delay }, hasTouch: true }))
    await page.focus('#terms')
    await press(page.getByText('Send'))
    await expect.poll(() => reportsOf(page)).toEqual(['blur', 'send'])
    expect(await isErrorClipped(page)).toBe(false)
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
    await expect.poll(() => page.textContent('output')).toBe('isTouched isEdited')
    await page.mouse.up()
    expect(await page.textContent('output')).toBe('isTouched isEdited')
  })

  test('for a click on the page around its frame', async () => {
    const page = await hydrate(await open('blur', { props: { place, isFramed: true } }))
    await page.frameLocator('iframe').locator('#terms').click()
    await page.getByLabel('Next').click()
    await expectOneBlur(page)
  })
})

test('a slow click lands, though a message grows in a transition during it', async () => {
  const page = await hydrate(await open('growing'))
  await page.focus('#terms')
  await page.getByText('Send').click({ delay: 200 })
  expect(await reportsOf(page)).toEqual(['send'])
})
