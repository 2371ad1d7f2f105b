import { chromium } from 'playwright'
import { afterAll, beforeAll } from 'vitest'
import { findBrowser } from '../find-browser.js'
import { engine } from './engine.js'
import { startSession } from './session.js'

async function startChromium() {
  const browser = await chromium.launch(await findBrowser())
  const page = await browser.newPage()
  return {
    goto: (url) => page.goto(url),
    goBack: () => page.goBack(),
    evaluate: (fn, argument) => page.evaluate(fn, argument),
    click: (x, y) => page.mouse.click(x, y),
    close: () => browser.close(),
  }
}

/** One tab of the engine under test, with no back/forward cache, for all the tests of a file. */
export function withTab() {
  const tab = {}
  beforeAll(async () => {
    Object.assign(tab, await (engine === 'chromium' ? startChromium() : startSession(engine)))
  })
  afterAll(() => tab.close?.())
  return tab
}
