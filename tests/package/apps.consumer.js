// Real apps, each built outside the checkout against the packed kit and clicked in a browser.
import { spawn } from 'node:child_process'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { preview } from 'vite'
import { beforeAll, describe, expect, test } from 'vitest'
import { checkout, installWithKit, run } from '../support/pack.js'
import { withBrowser } from '../support/site.js'
import { withFolder } from '../support/folder.js'

const newProfile = withBrowser()
const click = (page, name) => page.getByRole('button', { name }).click()
const text = (page) => expect.poll(() => page.innerText('main'), { timeout: 10_000 })

function buildApp(name, folder, command) {
  cpSync(join(import.meta.dirname, name), folder, { recursive: true })
  installWithKit(folder)
  run(folder, 'npx', command, 'build')
}

describe('Next.js', () => {
  const folder = withFolder()
  let url

  beforeAll(async () => {
    buildApp('next-app', folder, 'next')
    const start = ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', '0']
    const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }
    const server = spawn(process.execPath, start, { cwd: folder, env })
    url = await new Promise((resolve, reject) => {
      server.on('exit', () => reject(new Error('next start ended early')))
      server.stdout.on('data', (line) => /http:\S+/.exec(line)?.forEach(resolve))
    })
    return () => server.kill()
  })

  async function open(options, path = '') {
    const page = await (await newProfile(options)).newPage()
    await page.goto(url + path)
    return page
  }

  /** The text of each script that a page has loaded. */
  async function readScripts(page) {
    const urls = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    )
    const scripts = [...new Set(urls)].filter((it) => new URL(it).pathname.endsWith('.js'))
    return Promise.all(scripts.map(async (it) => (await page.request.get(it)).text()))
  }

  test('the mini entry adds at most 2,700 gzipped bytes to a page, and no panel', async () => {
    const page = await open({}, '/mini')
    await click(page, 'Subtitles')
    await text(page).toContain('Captions are on')
    const bareScripts = await readScripts(await open({}, '/bare'))
    const added = (await readScripts(page)).filter((it) => !bareScripts.includes(it)).join('')
    expect(added).toContain('tk-button')
    expect(added).not.toContain('tk-panel')
    expect(gzipSync(added, { level: 9 }).length).toBeLessThanOrEqual(2700)
  })

  test('a page that has no accordion is not sent one', async () => {
    const scripts = (await readScripts(await open({}, '/flat-panel'))).join('')
    expect(scripts).toContain('tk-panel')
    expect(scripts).not.toContain('tk-accordion')
  })

  test("the server's HTML wires a flat trigger and panel in the mini entry's root", async () => {
    const page = await open({ javaScriptEnabled: false }, '/flat-panel')
    expect(await page.getByText('Languages').getAttribute('aria-controls')).toBe('languages')
  })

  test('the dotted parts work in a server component', async () => {
    const page = await open()
    await page.getByLabel('Alerts').click()
    await text(page).toContain('Alerts are on')
    await click(page, 'Flip')
    await text(page).toContain('Alerts are off')
    await click(page, 'Subtitles')
    await text(page).toContain('Captions are on')
    await click(page, 'More')
    await text(page).toContain('Details')
    await click(page, 'Shipping')
    await text(page).toContain('Two working days')
    for (const name of ['Wi-Fi', 'Grid', 'Terms', 'Gift', 'News'])
      await page.getByLabel(name).check()
    await page.locator('[value=grid][data-on]').waitFor()
    await page.locator('[value=news][data-on]').waitFor()
    await page.locator('.tk-all').click()
    expect(await page.getByText('Second').getAttribute('aria-pressed')).toBe('true')
    expect(await page.getByText('Help').getAttribute('aria-controls')).toBe('help')
    await page.getByText('Undo').press('End')
    expect(await page.locator(':focus').textContent()).toBe('Redo')
  })

  test("the server's HTML wires each trigger to its panel, and has one tab stop", async () => {
    const page = await open({ javaScriptEnabled: false })
    for (const [trigger, panel] of [
      ['More', 'Details'],
      ['Help', 'Advice'],
      ['Shipping', 'Two working days'],
      ['Languages', 'Welsh'],
    ]) {
      const id = await page.getByText(trigger).getAttribute('aria-controls')
      expect(id).toBe(await page.getByText(panel).getAttribute('id'))
    }
    expect(await page.locator('[tabindex="0"]').allTextContents()).toEqual(['First'])
  })

  test("the server's HTML ties a Field and a Fieldset to their control", async () => {
    const page = await open({ javaScriptEnabled: false })
    const control = page.getByRole('switch', { name: 'Backups', exact: true })
    const ids = (await control.getAttribute('aria-describedby')).split(' ')
    const texts = await Promise.all(ids.map((id) => page.textContent(`[id="${id}"]`)))
    expect(texts).toEqual(['At two', 'No room'])
  })

  test('the first frame has the right theme, and so has every later one', async () => {
    const profile = await newProfile({ colorScheme: 'dark' })
    await profile.addInitScript(() => {
      window.themes = []
      requestAnimationFrame(function record() {
        const { className, style } = document.documentElement
        if (document.body) window.themes.push(`${className}/${style.colorScheme}`)
        requestAnimationFrame(record)
      })
    })
    const page = await profile.newPage()
    const themes = () => page.evaluate(() => [...new Set(window.themes)])

    await page.goto(url)
    await page.getByRole('switch', { name: 'Dark mode', checked: true }).waitFor()
    await expect.poll(themes).toEqual(['dark/dark'])
    await page.getByLabel('Dark mode').click()
    await page.reload()
    await expect.poll(themes).toEqual(['/light'])
  })
})

describe('Vite with the React Compiler', () => {
  const folder = withFolder()
  let url

  beforeAll(async () => {
    buildApp('vite-app', folder, 'vite')
    const options = { host: '127.0.0.1', port: 0 }
    const server = await preview({ root: folder, configFile: false, preview: options })
    url = server.resolvedUrls.local[0]
    return () => server.close()
  })

  test('the parts, the hooks and the verbs update', async () => {
    const page = await (await newProfile()).newPage()
    await page.goto(url)
    const script = await page.request.get(await page.$eval('script', ({ src }) => src))
    expect(await script.text()).toMatch(/===\s*Symbol\.for\(.react\.memo_cache_sentinel/)

    await page.getByRole('switch').click()
    for (const name of ['item', 'hooks', 'hooks', 'near']) await click(page, name)
    await text(page).toMatch(/part on.*hooks 2,1,2.*near true,true,true.*far true,false,true/s)
    expect(await page.getByRole('button', { pressed: true }).allTextContents()).toEqual([
      'getter',
      'item',
    ])
  })
})

describe('a git URL', () => {
  const folder = withFolder()

  test('installs a built package from the last commit', () => {
    writeFileSync(join(folder, 'package.json'), '{}')
    run(folder, 'npm', 'install', `git+${pathToFileURL(checkout)}`)
    const script =
      "import { createToggleStore } from 'toggle-kit'; console.log(createToggleStore(true).get())"
    expect(run(folder, 'node', '--input-type=module', '-e', script).trim()).toBe('true')
    expect(readFileSync(join(folder, 'node_modules/toggle-kit/dist/index.d.ts'), 'utf8')).toContain(
      'Toggle',
    )
  })
})
