// Runs the behaviour tests again, with React 18 in the place of 19.
import { execSync } from 'node:child_process'
import { checkout, run } from '../../support/pack.js'

run(import.meta.dirname, 'npm', 'ci')
execSync('npx vitest run --project unit --project browser --project page --project engine', {
  cwd: checkout,
  env: { ...process.env, REACT_VERSION: '18' },
  stdio: 'inherit',
})
