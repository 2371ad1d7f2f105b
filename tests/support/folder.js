import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

/** An empty folder outside the checkout, which is removed after the tests. */
export function withFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'toggle-kit-')))
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
  return folder
}
