import { expect, test } from 'vitest'
import { withStorybook } from '../support/storybook.js'

const WIDTH = 360
const site = withStorybook({ width: WIDTH, height: 740 })

test.each([
  ['modal-dialog', 'What is new?'],
  ['cookie-dialog', 'Cookie settings'],
])('the %s keeps clear of both edges of a phone', async (recipe, name) => {
  await site.load(`/story/recipes--${recipe}`)
  await site.frame.getByRole('button', { name }).click()
  const { x, width } = await site.frame.getByRole('dialog').boundingBox()
  expect(Math.min(x, WIDTH - x - width)).toBeGreaterThanOrEqual(16)
})
