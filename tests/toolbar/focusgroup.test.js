// The same random keys, on random toolbars, take focus where the browser's own `focusgroup` does.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hydrate, withPages } from '../support/pages/harness.js'

const open = withPages()

const control = fc.record({
  kind: fc.constantFrom('button', 'link', 'checkbox', 'switch', 'group button'),
  state: fc.constantFrom('usable', 'usable', 'usable', 'disabled', 'hidden', 'aria-disabled'),
})

const withIds = (sections) =>
  sections.map((controls, row) => controls.map((it, at) => ({ ...it, id: `c${row}${at}` })))

const toolbar = fc.record({
  isVertical: fc.boolean(),
  dir: fc.constantFrom('ltr', 'rtl'),
  sections: fc
    .array(fc.array(control, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 })
    .map(withIds),
})

const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown']
const keys = fc.array(fc.constantFrom(...ARROWS, ...ARROWS, 'Home', 'End', 'Tab', 'Shift+Tab'), {
  minLength: 8,
  maxLength: 14,
})

test('focus goes where it does in a focusgroup', { timeout: 120_000 }, async () => {
  const page = await hydrate(await open('toolbars'))
  const isSupported = await page.evaluate(() =>
    /focusgroup/i.test(Object.keys(HTMLElement.prototype)),
  )
  expect(isSupported, 'This test needs a Chromium that has focusgroup. Set CHROME_BIN.').toBe(true)
  const getFocused = () => page.evaluate(() => document.activeElement.id)
  let drawings = 0

  async function walk(spec, keys) {
    await page.evaluate((it) => window.draw(it), { ...spec, key: drawings++ })
    await page.focus('#before')
    const path = []
    for (const key of keys) {
      // Outside the toolbar, any key stands for the one that leads back in.
      const wayBack = { before: 'Tab', after: 'Shift+Tab' }[path.at(-1) ?? 'before']
      await page.keyboard.press(wayBack ?? key)
      path.push(await getFocused())
    }
    return path
  }

  await fc.assert(
    fc.asyncProperty(toolbar, keys, async (spec, keys) => {
      expect(await walk(spec, keys)).toEqual(await walk({ ...spec, isNative: true }, keys))
    }),
    { seed: 1, numRuns: Number(process.env.TOOLBARS ?? 60) },
  )
})
