// The packed kit beside other people's stylesheets, and under Preact.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { inflateSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'
import { withFolder } from '../support/folder.js'
import { examplesIn } from '../support/manual.js'
import { installWithKit } from '../support/pack.js'
import { serve, withBrowser } from '../support/site.js'

const newProfile = withBrowser()
const folder = withFolder()
const require = createRequire(join(folder, 'package.json'))
const read = (path) => readFileSync(join(folder, 'node_modules', path), 'utf8')
let site, app

async function scriptOf(from, alias) {
  const source = `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'
    import { ${from.name} as App } from '${from.file}'
    createRoot(document.querySelector('main')).render(createElement(App))`
  return (await bundle(folder, source, { withReact: true, alias })).code
}
const APP = { name: 'App', file: './app.jsx' }

beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'stacks'), folder, { recursive: true })
  installWithKit(folder)
  app = await scriptOf(APP)
  site = await serve((_, response) =>
    response.setHeader('Content-Type', 'text/html').end('<!doctype html><main></main>'),
  )
})
afterAll(() => site?.close())

async function open(sheets, script = app, reducedMotion = 'reduce') {
  const page = await (await newProfile({ reducedMotion })).newPage()
  await page.goto(site.url)
  for (const content of sheets) await page.addStyleTag({ content })
  await page.addScriptTag({ type: 'module', content: script })
  await page.waitForSelector('input, button')
  return page
}

async function tailwind(version, { forms, classes = '', css: extraCss = '' } = {}) {
  const plugins = forms ? [require('@tailwindcss/forms')] : []
  const [plugin, css] =
    version === 3
      ? [
          require('tailwindcss3')({ content: [{ raw: `${classes} block` }], plugins }),
          '@tailwind base; @tailwind utilities;',
        ]
      : [
          require('@tailwindcss/postcss')({ base: folder }),
          `@import 'tailwindcss' source(none); @source inline('${classes} block');
          ${forms ? "@plugin '@tailwindcss/forms';" : ''} ${extraCss}`,
        ]
  const from = join(folder, `${crypto.randomUUID()}.css`)
  return (await require('postcss')([plugin]).process(css, { from })).css
}

/** The size and the colours of every part that is drawn, and of its mark. */
const looks = (page) =>
  page.$$eval(
    '.tk-switch, .tk-button, .tk-trigger, .tk-all, .tk-checkbox, .tk-group > .tk-radio, label',
    (parts) =>
      parts.map((part) => {
        const { backgroundColor, borderRadius, borderTopWidth, color } = getComputedStyle(part)
        const mark = getComputedStyle(part, '::before')
        const text = part.matches('.tk-button[data-on], label:has(:checked)') && color
        const own = [
          part.offsetWidth,
          part.offsetHeight,
          backgroundColor,
          borderRadius,
          borderTopWidth,
        ]
        return [part.className, ...own, text, mark.backgroundColor].join(' ')
      }),
  )

const [LAYERED, UNLAYERED] = ['styles.css', 'styles.unlayered.css']
const kit = (name) => read(`toggle-kit/dist/${name}`)

describe.each([
  ['Tailwind 3', UNLAYERED, () => tailwind(3)],
  ['Tailwind 3 with forms', UNLAYERED, () => tailwind(3, { forms: true })],
  ['Tailwind 4', LAYERED, () => tailwind(4)],
  ['Tailwind 4 with forms', LAYERED, () => tailwind(4, { forms: true })],
  ['Bootstrap 5', UNLAYERED, () => read('bootstrap/dist/css/bootstrap.css')],
  ['modern-normalize', UNLAYERED, () => read('modern-normalize/modern-normalize.css')],
])('under %s, %s', (_, name, load) => {
  test.each(['first', 'last'])('looks as it does alone, loaded %s', async (place) => {
    const alone = await open([kit(LAYERED)])
    const sheets = [kit(name), await load()]
    const page = await open(place === 'first' ? sheets : sheets.toReversed())
    expect(await looks(page)).toEqual(await looks(alone))

    // No mark of the neighbour's may show on the track, and computed styles would not tell.
    async function pixels(it) {
      const content = '.tk-switch:checked:first-child { position: fixed; inset: 0 0 0 600px }'
      await it.addStyleTag({ content })
      return it.screenshot({ clip: { x: 606, y: 6, width: 14, height: 12 } })
    }
    expect((await pixels(page)).equals(await pixels(alone))).toBe(true)
  })
})

test.each([
  ['a later class', async () => [kit(UNLAYERED), '.mine { background-color: red }'], 'mine'],
  [
    'a utility of Tailwind 4',
    async () => [kit(LAYERED), await tailwind(4, { classes: 'bg-[red]' })],
    'bg-[red]',
  ],
])('%s beats the kit in every state', async (_, sheets, className) => {
  const page = await open(await sheets())
  await page.getByText('Bold').hover()
  const colours = await page.$$eval(
    '.tk-switch, .tk-button, .tk-trigger, .tk-all, .tk-checkbox, .tk-group > .tk-radio, label',
    (parts, className) =>
      parts.map((part) => (part.classList.add(className), getComputedStyle(part).backgroundColor)),
    className,
  )
  expect(new Set(colours)).toEqual(new Set(['rgb(255, 0, 0)']))
})

test.each([3, 4])("the manual's switch of utilities works under Tailwind %i", async (version) => {
  const code = examplesIn('docs/styling.md').find((it) => it.includes('function TailwindSwitch'))
  writeFileSync(join(folder, 'utilities.tsx'), code)
  const classes = [...code.matchAll(/^ +'(.*)',$/gm)].map(([, list]) => list).join(' ')
  const script = await scriptOf({ name: 'TailwindSwitch', file: './utilities.tsx' })
  const page = await open([await tailwind(version, { classes })], script)
  const look = () =>
    page.$eval('input', (input) => ({
      size: [input.offsetWidth, input.offsetHeight],
      track: getComputedStyle(input).backgroundColor,
      thumb: getComputedStyle(input, '::before').marginLeft,
    }))
  const off = await look()
  expect(off).toMatchObject({ size: [44, 24], thumb: '0px' })
  await page.click('input')
  await expect.poll(look).toMatchObject({ thumb: '20px' })
  await expect.poll(look).not.toMatchObject({ track: off.track })
})

describe("the manual's recipes under Tailwind 4", () => {
  async function openRecipe(name, edit = (code) => code) {
    const code = edit(examplesIn('docs/styling.md').find((it) => it.includes(`function ${name}(`)))
    const file = `./${crypto.randomUUID()}.tsx`
    writeFileSync(join(folder, file), code)
    const classes = [...code.matchAll(/className="(.*?)"/g)].map(([, list]) => list).join(' ')
    const css = await tailwind(4, { classes, css: "@import 'tw-animate-css';" })
    return open([css], await scriptOf({ name, file }), 'no-preference')
  }

  /** Clicks the first trigger, and returns the panel's height halfway through and at the end. */
  const slide = (page) =>
    page.evaluate(async () => {
      const panel = document.querySelector('.tk-panel')
      document.querySelector('button').click()
      await Promise.resolve()
      const [animation] = panel.getAnimations()
      animation.currentTime = animation.effect.getTiming().duration / 2
      const halfway = panel.offsetHeight
      await animation.finished
      await new Promise(requestAnimationFrame)
      return [halfway, panel.offsetHeight]
    })

  const shadcnClasses = examplesIn('docs/styling.md', 'text')[0].trim().replace('\n', ' ')

  test.each([
    ['the accordion', 'TailwindAccordion', undefined],
    [
      "the accordion with shadcn/ui's animation",
      'TailwindAccordion',
      (code) => code.replace(/h-\(--tk.*h-0/, shadcnClasses),
    ],
    ['the collapsible', 'TailwindCollapsible', undefined],
  ])('%s slides open and shut', async (_, name, edit) => {
    const page = await openRecipe(name, edit)
    const [opening, open] = await slide(page)
    const [closing, closed] = await slide(page)
    expect(closed).toBe(0)
    for (const halfway of [opening, closing]) {
      expect(halfway).toBeGreaterThan(0)
      expect(halfway).toBeLessThan(open)
    }
  })

  test('the segmented control shows the chosen segment', async () => {
    const page = await openRecipe('TailwindSegments')
    const filled = () =>
      page.$$eval('label', (labels) =>
        labels
          .filter((label) => getComputedStyle(label).backgroundColor === 'rgb(255, 255, 255)')
          .map((label) => label.textContent),
      )
    expect(await filled()).toEqual(['Week'])
    await page.getByRole('radio', { name: 'Day' }).click()
    expect(await filled()).toEqual(['Day'])
  })

  test('the dark variant applies on screen and not in print', async () => {
    const css = examplesIn('docs/theme.md', 'css').find((it) => it.includes('@custom-variant'))
    const page = await open([await tailwind(4, { classes: 'dark:text-white', css })])
    await page.evaluate(() => (document.documentElement.className = 'dark dark:text-white'))
    const colour = () => page.evaluate(() => getComputedStyle(document.body).color)
    expect(await colour()).toBe('rgb(255, 255, 255)')
    await page.emulateMedia({ media: 'print' })
    expect(await colour()).toBe('rgb(0, 0, 0)')
  })
})

test('on paper, with backgrounds left out, the parts keep the colours of their state', async () => {
  // Counts the shapes that the PDF fills with the on colour, #4f63e6.
  async function paint(sheets) {
    const pdf = (await (await open(sheets)).pdf()).toString('latin1')
    const streams = [...pdf.matchAll(/FlateDecode[^>]*>> stream\n(.*?)\nendstream/gs)]
    const text = streams.map(([, data]) => inflateSync(Buffer.from(data, 'latin1'))).join()
    return text.split('.3098 .3882 .902 rg').length - 1
  }
  const economy = '* { print-color-adjust: economy !important }'
  expect(await paint([kit(LAYERED)])).toBeGreaterThan(await paint([kit(LAYERED), economy]))
  const page = await open([kit(LAYERED)])
  const settings = await page.$$eval(
    '.tk-switch, .tk-button, .tk-all, .tk-checkbox, .tk-group > .tk-radio, label',
    (parts) => parts.map((part) => getComputedStyle(part).printColorAdjust),
  )
  expect(new Set(settings)).toEqual(new Set(['exact']))
})

test.each(['preact', 'preact11'])('the parts work under %s/compat', async (name) => {
  const alias = [
    { find: /^react(-dom)?$/, replacement: `${name}/compat` },
    { find: 'react-dom/client', replacement: `${name}/compat/client` },
    { find: 'react/jsx-runtime', replacement: `${name}/compat/jsx-runtime` },
    { find: /^preact(?=$|\/)/, replacement: name },
  ]
  const script = await scriptOf(APP, alias)
  expect(script).not.toContain('Minified React error')

  const page = await open([kit(LAYERED)], script)
  const entries = () =>
    expect.poll(() =>
      page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0])))),
    )
  await entries().toBe('wifi=no&locked=on&view=list')
  for (const it of ['wifi', 'part', 'locked', 'kept']) await page.click(`[name=${it}]`)
  await page.getByLabel('grid').click()
  await page.click('#all')
  await entries().toBe('wifi=on&part=on&locked=on&kept=on&view=grid&style=b&style=i')
  expect(await page.getAttribute('[name=part]', 'data-calls')).toBe('1')
  expect(await page.getByText('Details').isVisible()).toBe(true)

  await page.getByText('Bold').press('ArrowRight')
  await page.keyboard.press('Space')
  await entries().toMatch(/style=b$/)
  await page.evaluate(() => document.forms[0].reset())
  await entries().toBe('wifi=on&locked=on&kept=on&view=list')
  await expect.poll(() => page.getAttribute('text=Details', 'hidden')).toBe('until-found')
})
