// `npm run docs:update` runs this file with --update, which rewrites the stale blocks.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { EXAMPLE_BLOCK } from '../../stories/support/example-block.ts'
import { pages } from '../support/manual.js'
import { checkout } from '../support/pack.js'

const read = (path) => readFileSync(join(checkout, path), 'utf8')
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name).sort()

test.each(pages)('each example in %s is the text of its file', async (page) => {
  const refreshed = read(page).replace(
    EXAMPLE_BLOCK,
    (_, file) => `<!-- example: ${file} -->\n\n\`\`\`tsx\n${read(file)}\`\`\`\n`,
  )
  await expect(refreshed).toMatchFileSnapshot(join(checkout, page))
})

const allFiles = readdirSync(join(checkout, 'stories'), { recursive: true }).map(
  (file) => `stories/${file.replaceAll('\\', '/')}`,
)
const storiesFiles = allFiles.filter((file) => file.endsWith('.stories.tsx'))

const examplesOf = (file) =>
  captures(read(file), /from '\.\/(examples\/[\w-]+)'/g)
    .map((it) => `${dirname(file)}/${it}.tsx`)
    .sort()

test('every example has one story', () => {
  const files = allFiles.filter((file) => file.includes('/examples/'))
  expect(storiesFiles.flatMap(examplesOf).sort()).toEqual(files.sort())
})

test('each story of a topic has one place in its page of the manual', () => {
  const topics = storiesFiles.filter((file) => read(file).includes('topic(text)'))
  expect(topics).not.toEqual([])
  for (const file of topics) {
    const page = read(read(file).match(/docs\/[\w-]+\.md/)[0])
    expect(captures(page, EXAMPLE_BLOCK)).toEqual(examplesOf(file))
  }
})

test("each recipe's story has the name of its file, which the manual's links rely on", () => {
  const file = 'stories/recipes/recipes.stories.tsx'
  const ids = captures(read(file), /export const (\w+)/g).map((name) =>
    name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase(),
  )
  expect(ids.sort()).toEqual(
    examplesOf(file)
      .map((it) => basename(it, '.tsx'))
      .sort(),
  )
})
