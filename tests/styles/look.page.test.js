import { expect, test } from 'vitest'
import { hydrate, withPages } from '../support/pages/harness.js'
import { contrast } from './colours.js'

const open = withPages()
const openParts = async (options) =>
  hydrate(await open('parts', { reducedMotion: 'reduce', ...options }))

const style = (page, selector, property, pseudo) =>
  page.$eval(selector, (it, [name, part]) => getComputedStyle(it, part)[name], [property, pseudo])
const thumb = (page, property) => style(page, 'input', property, '::before')

test.each([
  ['light', {}, 'rgb(255, 255, 255)'],
  ['dark', {}, 'rgb(24, 24, 27)'],
  ['forced colours', { forcedColors: 'active' }, 'rgb(255, 255, 255)'],
])('%s: track, thumb and text have their contrast in both states', async (_, options, canvas) => {
  const page = await openParts(options)
  for (let state = 0; state < 2; state++) {
    const track = await style(page, 'input', 'backgroundColor')
    expect(contrast(track, canvas)).toBeGreaterThan(3)
    expect(contrast(track, await thumb(page, 'backgroundColor'))).toBeGreaterThan(3)
    expect(contrast(track, await style(page, 'button[role]', 'color'))).toBeGreaterThan(4.5)
    await page.click('input')
  }
})

test('every control is a 24 px target, with a focus ring', async () => {
  const page = await openParts()
  const controls = await page.locator('input, button').all()
  expect(controls).toHaveLength(4)
  for (const control of controls) {
    const { width, height } = await control.boundingBox()
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(24)
    await page.keyboard.press('Tab')
    expect(await style(page, ':focus', 'outline')).toMatch(/solid 2px/)
  }
})

test.each([
  ['ltr', 'left'],
  ['rtl', 'right'],
])('%s: the thumb starts on the %s', async (dir, side) => {
  const page = await openParts()
  await page.evaluate((dir) => (document.dir = dir), dir)
  expect(await thumb(page, side)).toBe('3px')
  await page.click('input')
  expect(await thumb(page, side)).toBe('21px')
})

test('the thumb slides, unless motion is reduced', async () => {
  const page = await openParts()
  expect(await thumb(page, 'transitionDuration')).toBe('0s')
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  expect(await thumb(page, 'transitionDuration')).toBe('0.15s')
})

test("variables on an ancestor apply, and an app's weakest rule wins", async () => {
  const page = await openParts()
  await page.click('input')
  await page.addStyleTag({
    content: `body { --tk-size: 40px; --tk-color-on: rgb(1, 2, 3); --tk-radius: 5px }
      button { background-color: rgb(4, 5, 6) }`,
  })
  expect(await page.locator('input').boundingBox()).toMatchObject({ width: 70, height: 40 })
  expect(await style(page, 'input', 'backgroundColor')).toBe('rgb(1, 2, 3)')
  expect(await style(page, 'input', 'borderRadius')).toBe('5px')
  expect(await style(page, 'button[role]', 'backgroundColor')).toBe('rgb(4, 5, 6)')
})
