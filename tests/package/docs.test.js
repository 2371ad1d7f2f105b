// `npm run docs:update` runs this file with --update, which rewrites the stale blocks.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import * as prettier from 'prettier'
import * as kit from 'toggle-kit'
import { beforeAll, expect, test } from 'vitest'
import { EXAMPLE_BLOCK, PROPS_BLOCK } from '../../stories/support/blocks.ts'
import { withFolder } from '../support/folder.js'
import { brokenLinksIn, pages } from '../support/manual.js'
import { checkout } from '../support/pack.js'
import { readTypes, toTable } from '../support/props-tables.js'

const read = (path) => readFileSync(join(checkout, path), 'utf8')
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name).sort()

const typesWithTable = [...new Set(captures(pages.map(read).join('\n'), PROPS_BLOCK))]
const folder = withFolder()
let types
beforeAll(() => void (types = readTypes(typesWithTable, folder)))

test.each(pages)('the examples and the tables of props in %s are current', async (page) => {
  const filepath = join(checkout, page)
  const refreshed = read(page)
    .replace(
      EXAMPLE_BLOCK,
      (_, file) => `<!-- example: ${file} -->\n\n\`\`\`tsx\n${read(file)}\`\`\`\n`,
    )
    .replace(PROPS_BLOCK, (block, name, base) => {
      if (!types.get(name)?.length) throw new Error(`toggle-kit exports no type named ${name}.`)
      return `${block.split('\n')[0]}\n\n${toTable(name, types.get(name), base)}`
    })
  const options = { ...(await prettier.resolveConfig(filepath)), filepath }
  await expect(await prettier.format(refreshed, options)).toMatchFileSnapshot(filepath)
})

test.each(pages)('each link in %s has its file and its heading on GitHub', (page) => {
  expect(brokenLinksIn(page, checkout)).toEqual([])
})

test('every exported part has a table of props', () => {
  const parts = Object.keys(kit).filter((name) => /^[A-Z]/.test(name))
  expect(parts).toContain('ToggleGroupRadio')
  const needed = parts.map((name) => `${name.replace(/Root$/, '')}Props`)
  expect(needed.filter((name) => !typesWithTable.includes(name))).toEqual([])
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

test('no play function runs for a visitor, who must find each story as its code says', () => {
  const files = allFiles.filter((file) => file.endsWith('.tsx'))
  const plays = files.flatMap((file) => read(file).match(/^ +(async )?play\b.*/gm) ?? [])
  expect(plays).not.toEqual([])
  expect(plays.filter((play) => !/play: (testOnly|clicks)\(/.test(play))).toEqual([])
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
