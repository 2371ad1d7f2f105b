import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const checkout = join(import.meta.dirname, '../..')

/** Runs a command and returns its output, or throws with that output. */
export function run(cwd, command, ...args) {
  // A test runner sets NODE_ENV, which would change what npm installs and what an app builds.
  const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1' }
  const shell = process.platform === 'win32'
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    shell,
    encoding: 'utf8',
  })
  if (status === 0) return stdout
  throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`)
}

/** Builds and packs the kit into `folder`, and returns the tarball's path. */
export function pack(folder) {
  const output = run(checkout, 'npm', 'pack', '--pack-destination', folder)
  return join(folder, output.trim().split('\n').at(-1))
}

/** Installs a folder's locked dependencies, then the packed kit beside them. */
export function installWithKit(folder) {
  run(folder, 'npm', 'ci')
  run(folder, 'npm', 'install', '--no-save', pack(folder))
}
