import { once } from 'node:events'
import { createServer } from 'node:http'
import { chromium } from 'playwright'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { findBrowser } from './find-browser.js'

/** Serves `handler` on a free port of this machine. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  }
}

/**
 * Starts a browser for the test file. Returns a function that opens a fresh profile, whose console
 * errors and warnings fail the test.
 */
export function withBrowser() {
  let browser
  beforeAll(async () => void (browser = await chromium.launch(await findBrowser())))
  afterAll(() => browser?.close())

  return async (options) => {
    const profile = await browser.newContext(options)
    const logs = []
    profile.on('weberror', (error) => logs.push(error.error().message))
    profile.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) logs.push(message.text())
    })
    onTestFinished(async () => {
      await profile.close()
      expect(logs, 'unexpected console output').toEqual([])
    })
    return profile
  }
}
