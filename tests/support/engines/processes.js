import { spawn, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'

/** A throwaway home folder, and programs that run in it and end with it. */
export function createHome() {
  const folder = mkdtempSync(join(tmpdir(), 'toggle-kit-engine-'))
  const stops = []

  function start(command, args, { env, signal = 'SIGKILL' } = {}) {
    if (spawnSync('which', [command]).status !== 0) {
      throw new Error(
        `${command} is not installed. On Debian: apt-get install firefox-esr webkit2gtk-driver xvfb`,
      )
    }
    const child = spawn(command, args, {
      // In a group of its own, so that its helper processes can be ended too.
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
      // With a session bus, the browsers start daemons that outlive them.
      env: { ...process.env, HOME: folder, DBUS_SESSION_BUS_ADDRESS: 'disabled:', ...env },
    })
    child.stdout.resume()
    stops.unshift(() => child.exitCode ?? child.signalCode ?? process.kill(-child.pid, signal))
    return child
  }

  function end() {
    for (const stop of stops.splice(0)) stop()
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
  }
  process.once('exit', end)
  return { folder, start, end }
}

/** Returns the first result of `connect`, which throws until a program has started. */
export async function whenUp(connect) {
  const deadline = Date.now() + 60_000
  while (true) {
    try {
      return await connect()
    } catch (error) {
      if (Date.now() > deadline) throw error
      await delay(100)
    }
  }
}
