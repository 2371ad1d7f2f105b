// Usage: npm run test:engines [-- engine …]. Runs the .browser and .engine tests.
import { execSync } from 'node:child_process'
import { ENGINES } from './session.js'

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES)
for (const name of names) {
  if (!ENGINES[name]) throw new Error(`There is no engine "${name}". Choose firefox or webkit.`)
  execSync('npx vitest run --project browser --project engine', {
    env: { ...process.env, ENGINE: name },
    stdio: 'inherit',
  })
}
