import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { withFolder } from '../support/folder.js'
import { examplesIn } from '../support/manual.js'
import { installWithKit, run } from '../support/pack.js'

describe.each(['29', '30'])('Jest %s', (version) => {
  const folder = withFolder()
  const jest = (...args) => JSON.parse(run(folder, 'npx', 'jest', '--json', ...args))

  beforeAll(() => {
    cpSync(join(import.meta.dirname, 'jest', version), folder, { recursive: true })
    cpSync(join(import.meta.dirname, 'jest/kit.test.js'), join(folder, 'kit.test.js'))
    installWithKit(folder)
  })

  test('loads the kit with its defaults, and renders it with react-test-renderer', () => {
    expect(jest('kit.test.js')).toMatchObject({ success: true, numPassedTests: 4 })
  })

  test("checks and runs the manual's testing examples, through ts-jest", () => {
    const examples = examplesIn('docs/testing.md')
    examples.forEach((code, at) => writeFileSync(join(folder, `manual-${at}.test.tsx`), code))
    const compilerOptions = {
      jsx: 'react-jsx',
      strict: true,
      esModuleInterop: true,
      target: 'es2022',
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    expect(jest('--preset', 'ts-jest', '--env', 'jsdom', 'manual')).toMatchObject({
      success: true,
      numPassedTestSuites: examples.length,
    })
  })
})
