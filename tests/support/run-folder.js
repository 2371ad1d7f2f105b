// Usage: npm run test:folder <folder …>, or npm run test:watch [folder …].
import { spawnSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { checkout } from './pack.js'
import { findTestFolders, listFolders } from './test-folders.js'

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { watch: { type: 'boolean' } },
})

const known = listFolders()
const unknown = names.find((name) => !known.includes(name))
if (unknown || (names.length === 0 && !values.watch)) {
  const problem = unknown ? `There are no tests for a folder "${unknown}".` : 'Name a folder.'
  console.error(`${problem} Choose from: ${known.join(', ')}.`)
  process.exit(1)
}

// Every test imports the whole kit, so to watch them all would run them all on each change.
const projects = names.length > 0 ? ['unit', 'browser', 'page', 'engine'] : ['unit']
const { status } = spawnSync(
  process.execPath,
  [
    'node_modules/vitest/vitest.mjs',
    values.watch ? 'watch' : 'run',
    ...projects.map((name) => `--project=${name}`),
    ...names.flatMap(findTestFolders).map((name) => `tests/${name}/`),
  ],
  { cwd: checkout, stdio: 'inherit' },
)
process.exit(status ?? 1)
