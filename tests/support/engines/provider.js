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

  browser.registerCommand('__vitest_click', (_, selector, { x, y, modifiers }) =>
    session.click(x, y, modifiers),
  )
  browser.registerCommand('__vitest_tab', (_, options) =>
    options?.shift ? press('Shift', 'Tab') : press('Tab'),
  )
  browser.registerCommand('__vitest_keyboard', async (_, text) => {
    // `{Shift>}` holds a key down, and `{/Shift}` lets it go.
    let held = []
    for (const { keyDef, releasePrevious, releaseSelf } of parseKeyDef(text)) {
      if (releasePrevious) held = held.filter((key) => key !== keyDef.key)
      else if (!releaseSelf) held.push(keyDef.key)
      else await press(...held, keyDef.key)
    }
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
