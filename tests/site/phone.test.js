import { expect, onTestFinished, test } from 'vitest'
import { eventually, isPlayground, stories, withStorybook } from '../support/storybook.js'

const WIDTH = 360
const PHONE = { width: WIDTH, height: 740 }
const site = withStorybook(PHONE)

test.each([
  ['modal-dialog', 'What is new?'],
  ['cookie-dialog', 'Cookie settings'],
])('the %s keeps clear of both edges of a phone', async (recipe, name) => {
  await site.load(`/story/recipes--${recipe}`)
  await site.frame.getByRole('button', { name }).click()
  const { x, width } = await site.frame.getByRole('dialog').boundingBox()
  expect(Math.min(x, WIDTH - x - width)).toBeGreaterThanOrEqual(16)
})

test.each([
  ['checkout', ['Express, €12', 'Email', 'I accept the terms', 'Pay']],
  ['sign-up', ['I accept the terms', 'Sign up']],
])("the %s's result comes into view on a short screen", async (recipe, steps) => {
  onTestFinished(() => site.page.setViewportSize(PHONE))
  await site.page.setViewportSize({ width: WIDTH, height: 480 })
  await site.load(`/story/recipes--${recipe}`)
  for (const text of steps) await site.frame.getByText(text, { exact: true }).click()
  const result = site.frame.getByRole('status').filter({ hasText: 'terms' })
  const hiddenHeight = () =>
    result.evaluate((it) => it.getBoundingClientRect().bottom - innerHeight)
  await eventually(hiddenHeight).toBeLessThan(1)
})

test.each(stories.filter(isPlayground))(
  '$id shows and copies the new code when a control changes in the open panel',
  async ({ id }) => {
    await site.page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await site.load(`/story/${id}`)
    await site.frame.locator('.demo').waitFor()
    const panel = site.page.getByRole('dialog')
    const openPanel = () => site.page.getByRole('button', { name: 'Open addon panel' }).click()
    const readCode = () => panel.locator('pre.prismjs').textContent()

    // A panel that opens before the story has sent any code has no old code to show.
    await openPanel()
    await panel.getByRole('tab', { name: /Controls\s*\d+/ }).waitFor()
    await panel.getByRole('tab', { name: 'Code' }).click()
    await eventually(readCode).toContain("from 'toggle-kit'")
    await panel.getByRole('button', { name: 'Close addon panel' }).click()
    await panel.waitFor({ state: 'detached' })
    await openPanel()

    const [control, prop] =
      id === 'toolbar--playground' ? ['withSlider', 'type="range"'] : ['disabled', ' disabled']

    // The second round turns the control off again.
    for (const isOn of [true, false]) {
      await panel.getByRole('tab', { name: 'Controls' }).click()
      await panel.locator(`label[for$="${control}"]`).click()
      await panel.getByRole('tab', { name: 'Code' }).click()
      await eventually(async () => (await readCode()).includes(prop)).toBe(isOn)
      expect(await readCode()).toContain("from 'toggle-kit'")

      await panel.getByRole('button', { name: /^Cop/ }).click()
      const readClipboard = () => site.page.evaluate(() => navigator.clipboard.readText())
      await eventually(async () => (await readClipboard()).trim()).toBe((await readCode()).trim())
    }
  },
)
