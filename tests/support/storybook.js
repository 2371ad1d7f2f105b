// Opens the built Storybook in its full window, as a visitor does.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { preview } from 'vite'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { findBrowser } from './find-browser.js'
import { checkout } from './pack.js'

const outDir = join(checkout, 'storybook-static')
const index = JSON.parse(readFileSync(join(outDir, 'index.json'), 'utf8'))
const inSidebar = Object.values(index.entries).filter(({ tags }) => tags.includes('dev'))

export const docsPages = inSidebar.filter(({ type }) => type === 'docs')
export const stories = inSidebar.filter(({ type }) => type === 'story')
export const isPlayground = ({ exportName }) => exportName === 'Playground'

/** Like `expect.poll`, with time for a long page to render on a busy machine. */
export const eventually = (read, message) => expect.poll(read, { timeout: 30_000, message })

/**
 * Serves the site and opens one window for the test file, because Storybook takes seconds to start.
 * An uncaught error or a console error fails the test that it happens in.
 */
export function withStorybook(viewport = { width: 1400, height: 900 }) {
  const errors = []
  let server, browser

  const site = {
    /** The window, with the sidebar and the panel. */
    page: undefined,
    /** The frame inside it, with the docs page or the story. */
    get frame() {
      return site.page.frameLocator('#storybook-preview-iframe')
    },
    get url() {
      return server.resolvedUrls.local[0]
    },
    /** Loads an address such as `/docs/toggle--docs#rules`. */
    async load(path) {
      // Otherwise an address that differs only in its hash would not be loaded.
      await site.page.goto('about:blank')
      await site.page.goto(`${site.url}?path=${path}`)
    },
    /** Clicks an entry of the index in the sidebar, and opens its folders first. */
    async choose({ id }) {
      const link = site.page.locator(`#storybook-explorer-tree a[href$="/${id}"]`)
      const closedFolders = site.page.locator('#storybook-explorer-tree [aria-expanded=false][id]')
      while ((await link.count()) === 0) await closedFolders.first().click()
      await link.click()
    },
    /** The code that the panel under a story shows, or '' if it shows none. */
    async readCode() {
      const blocks = site.page.locator('#storybook-panel-root pre.prismjs:visible')
      return (await blocks.allTextContents()).join('').trim()
    },
  }

  beforeAll(async () => {
    server = await preview({
      configFile: false,
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0 },
    })
    browser = await chromium.launch(await findBrowser())
    site.page = await browser.newPage({ viewport })
    site.page.on('pageerror', (error) => errors.push(error.message))
    site.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await site.load(`/docs/${docsPages[0].id}`)
  })
  afterEach(() => expect(errors.splice(0), 'errors in the browser').toEqual([]))
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })
  return site
}
