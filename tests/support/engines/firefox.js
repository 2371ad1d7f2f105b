// Firefox takes WebDriver's commands over its own protocol, Marionette, so it needs no driver.
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createConnection } from 'node:net'
import { join } from 'node:path'
import { whenUp } from './processes.js'

const PREFERENCES = {
  'marionette.port': 0,
  // Focus works without a window in front.
  'focusmanager.testmode': true,
  // No back/forward cache, so that Back loads the page again.
  'browser.sessionhistory.max_total_viewers': 0,
}

const COMMANDS = {
  url: 'Navigate',
  back: 'Back',
  actions: 'PerformActions',
  'execute/sync': 'ExecuteScript',
  'window/rect': 'SetWindowRect',
}

/** A message is JSON, after its length in bytes and a colon. */
async function* messagesOf(socket) {
  let bytes = Buffer.alloc(0)
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk])
    while (bytes.includes(':')) {
      const start = bytes.indexOf(':') + 1
      const end = start + Number(bytes.toString('ascii', 0, start - 1))
      if (bytes.length < end) break
      yield JSON.parse(bytes.toString('utf8', start, end))
      bytes = bytes.subarray(end)
    }
  }
}

export async function startFirefox({ folder, start }) {
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});`,
  )
  writeFileSync(join(folder, 'user.js'), lines.join('\n'))
  start('firefox-esr', ['--headless', '--marionette', '--no-remote', '--profile', folder])

  const socket = await whenUp(async () => {
    const port = Number(readFileSync(join(folder, 'MarionetteActivePort'), 'utf8'))
    const connection = createConnection(port, '127.0.0.1')
    await once(connection, 'connect')
    return connection
  })
  const messages = messagesOf(socket)
  await messages.next()

  let id = 0
  async function exchange(command, parameters) {
    const request = JSON.stringify([0, ++id, `WebDriver:${command}`, parameters])
    socket.write(`${Buffer.byteLength(request)}:${request}`)
    const { value, done } = await messages.next()
    if (done) throw new Error('Firefox has ended.')
    const [, , error, result] = value
    if (error) throw new Error(error.message)
    return result?.value
  }

  // One at a time, so that each answer is that of the last request.
  let last = exchange('NewSession', {})
  await last
  return (path, body) => {
    const next = () => exchange(COMMANDS[path], body)
    return (last = last.then(next, next))
  }
}
