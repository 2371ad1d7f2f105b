import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { withFolder } from '../support/folder.js'
import { brokenLinksIn, pages } from '../support/manual.js'
import { checkout, run } from '../support/pack.js'

const folder = withFolder()
const unpacked = join(folder, 'package')

// Packing the checkout would rebuild dist/ under the other tests, so this packs a copy with no scripts.
beforeAll(() => {
  const copy = join(folder, 'copy')
  for (const path of ['README.md', '.gitignore', 'docs', 'stories']) {
    cpSync(join(checkout, path), join(copy, path), { recursive: true })
  }
  const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'))
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  const tarball = run(copy, 'npm', 'pack', '--pack-destination', folder).trim()
  run(folder, 'tar', '-xzf', tarball)
})

test.each(pages)('the tarball has %s, and each file and heading that it links to', (page) => {
  expect(brokenLinksIn(page, unpacked)).toEqual([])
})
