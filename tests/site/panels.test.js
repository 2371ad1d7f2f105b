import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkout } from '../support/pack.js'
import { eventually, isPlayground, stories, withStorybook } from '../support/storybook.js'

const site = withStorybook()

/** The file of the example that a story renders, found as a reader of the stories file would. */
function sourceOf({ importPath, exportName }) {
  const path = join(checkout, importPath)
  const file = readFileSync(path, 'utf8')
  const [, name] = file.match(new RegExp(`export const ${exportName}\\b[^]*?example\\((\\w+)`))
  const [, example] = file.match(new RegExp(`import {[^}]*\\b${name}\\b[^}]*} from '(\\./.+)'`))
  return readFileSync(join(path, '..', `${example}.tsx`), 'utf8').trim()
}

const chosenTab = () =>
  site.page.locator('#storybook-panel-root [role=tab][aria-selected=true]').allInnerTexts()

async function expectOpensWithCode(story) {
  await eventually(site.readCode).toBe(sourceOf(story))
  expect(await chosenTab()).toEqual(['Code'])
}

const examples = stories.filter((story) => !isPlayground(story))

test.each(examples)('$id opens with its code', async (story) => {
  await site.choose(story)
  await expectOpensWithCode(story)
})

test.each(stories.filter(isPlayground))('$id opens with its controls', async (story) => {
  await site.choose(examples[0])
  await expectOpensWithCode(examples[0])
  await site.choose(story)
  await eventually(chosenTab).toEqual([expect.stringMatching(/^Controls\s*\d+$/)])
})

test("a story's address opens it with its code", async () => {
  await site.load(`/story/${examples.at(-1).id}`)
  await expectOpensWithCode(examples.at(-1))
})

test('the Accessibility tab stays chosen from one story to the next', async () => {
  await site.choose(examples[0])
  await expectOpensWithCode(examples[0])
  await site.page.getByRole('tab', { name: 'Accessibility' }).click()
  await site.choose(stories.find(isPlayground))
  // A playground's controls are counted only once it has loaded.
  await site.page.getByRole('tab', { name: /Controls\s*\d+/ }).waitFor()
  expect(await chosenTab()).toEqual([expect.stringContaining('Accessibility')])
})
