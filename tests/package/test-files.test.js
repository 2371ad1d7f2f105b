// A file's name chooses its project, so a test with the wrong name would silently never run.
import { join } from 'node:path'
import { createFilter } from 'vite'
import { expect, test } from 'vitest'
import config from '../../vitest.config.ts'
import { checkout } from '../support/pack.js'

const TEST_FILES = Object.keys(
  import.meta.glob([
    '/{src,stories,tests}/**/*.{test,spec,consumer}.*',
    // Jest runs these, in jest.consumer.js.
    '!/tests/package/jest/**',
  ]),
)

test('a project of vitest.config.ts picks up every test file', () => {
  const patterns = config.test.projects.flatMap((project) => project.test.include ?? [])
  const isPickedUp = createFilter(patterns, [], { resolve: checkout })
  expect(TEST_FILES).not.toEqual([])
  expect(TEST_FILES.filter((file) => !isPickedUp(join(checkout, file)))).toEqual([])
})
