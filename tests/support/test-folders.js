// Finds the tests of a folder of src/ from the files themselves, so that no list can go stale.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout } from './pack.js'

const foldersIn = (path) =>
  readdirSync(join(checkout, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)

function filesIn(path) {
  const folder = join(checkout, path)
  return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []
}

const hasTests = (name) =>
  filesIn(`tests/${name}`).some((file) => /\.(test\.tsx|(page|engine)\.test\.js)$/.test(file))

const imports = (from, to) =>
  filesIn(`src/${from}`).some(
    (file) => /\.tsx?$/.test(file) && readFileSync(file, 'utf8').includes(`from '../${to}/`),
  )

/**
 * The folders of tests/ to run for `name`. A folder with no tests of its own is tested through
 * those that import it, or else through those that it imports.
 */
export function findTestFolders(name) {
  if (hasTests(name)) return [name]
  const tested = foldersIn('src').filter(hasTests)
  const importers = tested.filter((other) => imports(other, name))
  return importers.length > 0 ? importers : tested.filter((other) => imports(name, other))
}

/** Each folder of src/ or tests/ that has tests to run. */
export const listFolders = () =>
  [...new Set([...foldersIn('src'), ...foldersIn('tests')])]
    .filter((name) => findTestFolders(name).length > 0)
    .sort()
