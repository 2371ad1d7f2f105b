import { expect, test } from 'vitest'
import { hydrate, withPages } from '../support/pages/harness.js'

const open = withPages()

/** How many elements Chromium restyles as one row of a Fieldset gets an error. */
async function countRestyled(count) {
  const page = await hydrate(await open('rows', { props: { count }, reducedMotion: 'reduce' }))
  const nextFrame = () => page.evaluate(() => new Promise(requestAnimationFrame))
  const browser = page.context().browser()
  await nextFrame()
  await nextFrame()
  await browser.startTracing(page, { categories: ['devtools.timeline'] })
  await page.evaluate(() => document.querySelector('input').click())
  await page.evaluate(() => document.querySelector('.tk-error').offsetHeight)
  await nextFrame()
  const { traceEvents } = JSON.parse(await browser.stopTracing())
  const restyles = traceEvents.filter(({ name }) => name === 'UpdateLayoutTree')
  return restyles.reduce((total, { args }) => total + (args.elementCount ?? 0), 0)
}

test("one row's error restyles that row, and not the thousand beside it", async () => {
  const count = await countRestyled(1000)
  expect(count).toBeGreaterThan(0)
  expect(count).toBeLessThan(30)
})
