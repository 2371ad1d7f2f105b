// Lets Vitest's browser mode run in a session. It has `userEvent.click`, `.tab` and `.keyboard`.
import { join } from 'node:path'
import { defineBrowserProvider, parseKeyDef } from '@vitest/browser'
import { ENGINES, startSession } from './session.js'

function focusTestFrame() {
  const { contentDocument, contentWindow } = document.querySelector('iframe')
  if (!contentDocument.hasFocus()) contentWindow.focus()
}

function createProvider({ browser, config }) {
  let session
  async function press(...keys) {
    await session.evaluate(focusTestFrame)
    await session.press(...keys)
  }

  browser.registerCommand('__vitest_click', (_, selector, { x, y }) => session.click(x, y))
  browser.registerCommand('__vitest_tab', (_, options) =>
    options?.shift ? press('Shift', 'Tab') : press('Tab'),
  )
  browser.registerCommand('__vitest_keyboard', async (_, text) => {
    for (const { keyDef } of parseKeyDef(text)) await press(keyDef.key)
    return { unreleased: [] }
  })
  browser.registerCommand('__vitest_cleanup', () => {})

  return {
    name: 'web-driver',
    supportsParallelism: false,
    initScripts: [join(import.meta.dirname, 'locator.js')],
    getCommandsContext: () => ({}),
    async openPage(_, url) {
      session ??= await startSession(config.browser.name)
      await session.goto(url)
    },
    close: async () => session?.close(),
  }
}

export const webDriver = () =>
  defineBrowserProvider({
    name: 'web-driver',
    supportedBrowser: Object.keys(ENGINES),
    providerFactory: createProvider,
  })
