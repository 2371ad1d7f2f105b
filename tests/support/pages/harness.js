// Serves the apps beside this file as a real server would: rendered in Node, hydrated in a page.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { afterAll, beforeAll, expect } from 'vitest'
import viteConfig, { buildStylesheet } from '../../../vite.config.ts'
import '../console.js'
import { withFolder } from '../folder.js'
import { reactAlias } from '../react-version.js'
import { serve, withBrowser } from '../site.js'

const bundle = (outDir, input, output, options) =>
  build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: [...viteConfig.resolve.alias, ...reactAlias] },
    // The development build of React is the one that reports a mismatch.
    define: { 'process.env.NODE_ENV': '"development"' },
    ssr: { noExternal: true },
    build: {
      ...options,
      outDir,
      minify: false,
      rolldownOptions: {
        input: join(import.meta.dirname, input),
        output,
        checks: { moduleLevelDirective: false },
      },
    },
  })

/** Serves the apps. Returns a function that gives the URL of one. */
export function withSite() {
  const folder = withFolder()
  let site

  beforeAll(async () => {
    await bundle(folder, 'client.js', { format: 'iife', entryFileNames: 'client.js' })
    await bundle(folder, 'server.js', { entryFileNames: 'server.mjs' }, { ssr: true })
    const { html } = await import(pathToFileURL(join(folder, 'server.mjs')).href)
    const files = {
      '/client.js': ['text/javascript', readFileSync(join(folder, 'client.js'))],
      '/styles.css': ['text/css', await buildStylesheet('styles.css')],
    }
    site = await serve((request, response) => {
      const url = new URL(request.url, site.url)
      const [type = 'text/html', file] = files[url.pathname] ?? []
      response.setHeader('Content-Type', type)
      response.setHeader('Content-Security-Policy', "script-src 'self' 'nonce-test'")
      response.end(file ?? html(url))
    })
  })
  afterAll(() => site?.close())

  return (app, props = {}) => `${site.url}/${app}?${encodeURIComponent(JSON.stringify(props))}`
}

export function withPages() {
  const newProfile = withBrowser()
  const urlOf = withSite()

  /** Opens an app, not yet hydrated, in a fresh profile or in the one given. */
  return async function open(app, { props, hash = '', profile, ...options } = {}) {
    const page = await (profile ?? (await newProfile(options))).newPage()
    await page.goto(urlOf(app, props) + hash)
    return page
  }
}

export async function hydrate(page) {
  await page.evaluate(() => window.hydrate())
  await expect.poll(() => page.evaluate(() => window.hydrated), { timeout: 10_000 }).toBe(true)
  return page
}

/** Waits until the switch and `Toggle.On` show `on`, and `onToggle` has reported `reports`. */
export function expectState(page, on, reports) {
  const read = () => ({
    checked: document.querySelector('input').checked,
    shown: document.querySelector('output').textContent === 'on',
    reports: window.reports,
  })
  return expect
    .poll(() => page.evaluate(read), { timeout: 10_000 })
    .toEqual({ checked: on, shown: on, reports })
}
