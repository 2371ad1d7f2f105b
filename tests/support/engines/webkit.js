// WebKitGTK has a WebDriver server and no headless mode, so it gets a virtual screen.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { whenUp } from './processes.js'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export async function startWebKit({ start }) {
  const options = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1100x24']
  // Killed outright, it would leave its lock file.
  const screen = start('Xvfb', options, { signal: 'SIGTERM' })
  const [number] = await once(screen.stdout, 'data')
  const port = await freePort()
  const env = { DISPLAY: `:${Number(number)}`, NO_AT_BRIDGE: '1' }
  start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env })

  async function request(path, body) {
    const init = body && { method: 'POST', body: JSON.stringify(body) }
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, init)
    const { value } = await response.json()
    if (response.ok) return value
    throw new Error(`${value.error}: ${value.message}`)
  }

  await whenUp(() => request('status'))
  const browser = { args: ['--automation', '--enable-page-cache=false'] }
  const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': browser } }
  const { sessionId } = await request('session', { capabilities })
  return (path, body) => request(`session/${sessionId}/${path}`, body)
}
