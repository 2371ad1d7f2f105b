// Draws the same pages with a release and with the working tree, and compares their pixels.
// RELEASE=<commit> compares with another release than the pinned one, and accepts no difference.
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { buildStylesheet } from '../../vite.config.ts'
import { bundle } from '../support/bundle.js'
import { findBrowser } from '../support/find-browser.js'
import { withFolder } from '../support/folder.js'
import { checkout, run } from '../support/pack.js'
import { ACCEPTED, PINNED_RELEASE } from './accepted.js'
import { compareCells } from './compare-cells.js'
import { CELLS, VIEWPORT } from './grid.js'
import { MARKUPS } from './markups.jsx'

const release = process.env.RELEASE ?? PINNED_RELEASE
const accepted = release === PINNED_RELEASE ? ACCEPTED : []
const differencesFolder = join(import.meta.dirname, 'differences')
const folder = withFolder()
const require = createRequire(join(folder, 'stacks/package.json'))
const readText = (path) => readFileSync(path, 'utf8')

async function tailwind3() {
  const plugin = require('tailwindcss3')({ content: [{ raw: 'block' }] })
  return (await require('postcss')([plugin]).process('@tailwind base;', { from: undefined })).css
}

const [LAYERED, UNLAYERED] = ['styles.css', 'styles.unlayered.css']
const DARK_RIGHT_TO_LEFT = 'html { background: #18181b; color: #f4f4f5; direction: rtl }'

/** Each app's CSS, with the stylesheet that it imports and any settings of the browser. */
const APPS = [
  ['no CSS', LAYERED, () => ''],
  ['a reset', UNLAYERED, () => '* { margin: 0; padding: 0 }'],
  ['a reset over the layer', LAYERED, () => '* { margin: 0; padding: 0 }'],
  ['Tailwind 3', UNLAYERED, tailwind3],
  ['Bootstrap', UNLAYERED, () => readText(require.resolve('bootstrap/dist/css/bootstrap.css'))],
  ['its own CSS', LAYERED, () => readText(join(import.meta.dirname, 'own.css'))],
  ['a dark, right-to-left page', LAYERED, () => DARK_RIGHT_TO_LEFT],
  ['forced colours', LAYERED, () => '', { forcedColors: 'active' }],
]

async function buildKit(root) {
  const alias = [{ find: /^toggle-kit$/, replacement: join(root, 'src/index.ts') }]
  const source = "import { draw } from './page.jsx'; window.draw = draw"
  const { code } = await bundle(import.meta.dirname, source, { withReact: true, alias })
  return { script: code, getStylesheet: (name) => buildStylesheet(join(root, 'src', name)) }
}

let kits, browser, comparisonPage

beforeAll(async () => {
  // Chromium otherwise paints again only the part of a tile that changed. The shades along a curve
  // then depend on which frames it happened to draw before the picture.
  browser = await chromium.launch({ ...(await findBrowser()), args: ['--disable-partial-raster'] })
  comparisonPage = await browser.newPage()
})
afterAll(() => browser?.close())

beforeAll(async () => {
  rmSync(differencesFolder, { recursive: true, force: true })
  cpSync(join(checkout, 'tests/package/stacks'), join(folder, 'stacks'), { recursive: true })
  run(join(folder, 'stacks'), 'npm', 'ci', '--prefer-offline')
  run(checkout, 'git', 'archive', '--output', join(folder, 'release.tar'), release, 'src')
  run(folder, 'tar', '-xf', 'release.tar')
  symlinkSync(join(checkout, 'node_modules'), join(folder, 'node_modules'), 'junction')
  kits = [await buildKit(folder), await buildKit(checkout)]
})

/** Only one element can have focus, so the developer tools draw the others as if they had it. */
async function forceFocus(devtools) {
  const { root } = await devtools.send('DOM.getDocument')
  for (const { state } of CELLS.filter((cell) => cell.state.startsWith('focused'))) {
    const selector = `[data-state="${state}"] :is(input, button)`
    const { nodeId } = await devtools.send('DOM.querySelector', { nodeId: root.nodeId, selector })
    const forcedPseudoClasses = ['focus', 'focus-visible']
    await devtools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses })
  }
}

/** Returns a function that takes a picture of a markup, as a PNG in base64. */
async function openPage(kit, stylesheet, appCss, settings) {
  const page = await browser.newPage({ viewport: VIEWPORT, reducedMotion: 'reduce', ...settings })
  onTestFinished(() => page.close())
  const sheets = [await kit.getStylesheet(stylesheet), appCss]
  await page.setContent(`<!doctype html><style>${sheets.join('</style><style>')}</style><main>`)
  await page.addScriptTag({ type: 'module', content: kit.script })
  await page.waitForFunction(() => window.draw)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('DOM.enable')
  await devtools.send('CSS.enable')

  return async function takePicture(markup) {
    if (await page.evaluate((name) => window.draw(name), markup)) await forceFocus(devtools)
    else if (release === PINNED_RELEASE) throw new Error(`"${markup}" does not render.`)
    const { data } = await devtools.send('Page.captureScreenshot', { optimizeForSpeed: true })
    return data
  }
}

async function findChangedStates(pictures) {
  if (pictures[0] === pictures[1]) return []
  return comparisonPage.evaluate(compareCells, { pictures, cells: CELLS })
}

function savePictures(name, [before, after]) {
  const path = join(differencesFolder, name.replace(/\W+/g, '-'))
  mkdirSync(differencesFolder, { recursive: true })
  writeFileSync(`${path}.released.png`, before, 'base64')
  writeFileSync(`${path}.now.png`, after, 'base64')
}

/** Each accepted cell, with the app that it is accepted in. */
const acceptedCells = accepted.flatMap(({ apps, markups, states }) =>
  apps.flatMap((app) =>
    markups.flatMap((markup) => states.map((state) => ({ app, cell: `${markup}: ${state}` }))),
  ),
)

test.for(APPS)(`an app with %s looks as it did with ${release}`, async (row) => {
  const [app, sheet, getCss, settings] = row
  const appCss = await getCss()
  const cameras = await Promise.all(kits.map((kit) => openPage(kit, sheet, appCss, settings)))
  const changedCells = []
  for (const markup of Object.keys(MARKUPS)) {
    const pictures = await Promise.all(cameras.map((takePicture) => takePicture(markup)))
    const states = await findChangedStates(pictures)
    if (states.length > 0) savePictures(`${app} ${markup}`, pictures)
    changedCells.push(...states.map((state) => `${markup}: ${state}`))
  }
  const expected = acceptedCells.filter((it) => it.app === app).map(({ cell }) => cell)
  expect(changedCells.sort(), `both pictures of each are in ${differencesFolder}`).toEqual(
    expected.sort(),
  )
})

test('each accepted difference is in an app that is tested', () => {
  const names = APPS.map(([app]) => app)
  expect(acceptedCells.filter(({ app }) => !names.includes(app))).toEqual([])
})
