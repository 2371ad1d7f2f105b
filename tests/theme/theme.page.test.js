import { expect, test } from 'vitest'
import { examplesIn } from '../support/manual.js'
import { expectState, hydrate, withPages } from '../support/pages/harness.js'

const open = withPages()

const theme = (page) =>
  page.evaluate(() => {
    const { className, style } = document.documentElement
    return [className, style.colorScheme]
  })
const [DARK, LIGHT] = [
  ['dark', 'dark'],
  ['', 'light'],
]

test('the theme follows the system until a choice is made, and again after reset', async () => {
  const page = await hydrate(await open('theme', { colorScheme: 'light' }))
  await page.emulateMedia({ colorScheme: 'dark' })
  await expectState(page, true, [])
  expect(await theme(page)).toEqual(DARK)

  await page.getByRole('switch').click()
  expect(await theme(page)).toEqual(LIGHT)
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({ 'dark-mode': 'false' })

  await page.getByText('Reset').click()
  await expectState(page, true, [false, true])
  expect(await theme(page)).toEqual(DARK)
})

test.each([
  ['dark', null, DARK],
  ['dark', ' "No" ', LIGHT],
  ['dark', 'sepia', DARK],
  ['light', 'true', DARK],
  ['light', null, LIGHT],
])(
  'system %s, stored %j: right at once, and hydration never undoes it',
  async (colorScheme, text, expected) => {
    const page = await open('theme', { colorScheme })
    await page.evaluate((text) => text && localStorage.setItem('dark-mode', text), text)
    await page.reload()
    expect(await theme(page)).toEqual(expected)
    await page.evaluate(() => {
      const observer = new MutationObserver(() => console.error('the class changed'))
      observer.observe(document.documentElement, { attributeFilter: ['class'] })
    })
    await expectState(await hydrate(page), expected === DARK, [])
    expect(await theme(page)).toEqual(expected)
  },
)

test("the script's options stay text", async () => {
  const odd = `</script><!--<script>"'\`\${x}\\$&`
  const props = { storageKey: `${odd}\u2028`, className: `night ${odd}` }
  const page = await hydrate(await open('theme', { props, colorScheme: 'light' }))
  await page.getByRole('switch').click()
  await page.reload()
  expect(await theme(page)).toEqual([props.className, 'dark'])
  expect(await page.locator('script').count()).toBe(2)
})

test.each([true, false])('suspendTransitions: %s', async (suspendTransitions) => {
  const page = await open('theme', { props: { suspendTransitions }, colorScheme: 'light' })
  await page.addStyleTag({ content: 'body { transition: color 100s } .dark body { color: red }' })
  await hydrate(page)
  await page.getByRole('switch').click()
  const read = () => [
    document.body.getAnimations().length,
    getComputedStyle(document.body).transitionDuration,
  ]
  expect(await page.evaluate(read)).toEqual([suspendTransitions ? 0 : 1, '100s'])
})

test('with the script alone, it stays dark when React changes or replaces <html>', async () => {
  const page = await hydrate(await open('document', { colorScheme: 'dark' }))
  const read = () => {
    const { lang, className, dataset, style } = document.documentElement
    return [lang, className, dataset.theme, style.colorScheme].join()
  }
  for (const lang of ['en', 'de']) {
    await page.evaluate((lang) => window.change({ lang, className: 'b' }), lang)
    await expect.poll(() => page.evaluate(read)).toBe(`${lang},b dark,dark,dark`)
  }
})

test.each([
  ['prints a dark page in dark text', '@media print', 'print'],
  ["keeps the app's own color-scheme", 'only light', 'screen'],
])("the manual's rule %s", async (_, marker, media) => {
  const page = await hydrate(await open('theme', { colorScheme: 'dark' }))
  const colour = () => page.evaluate(() => getComputedStyle(document.body).color)
  expect(await colour()).toBe('rgb(255, 255, 255)')
  const content = examplesIn('docs/theme.md', 'css').find((css) => css.includes(marker))
  await page.addStyleTag({ content })
  await page.emulateMedia({ media })
  expect(await colour()).toBe('rgb(0, 0, 0)')
})
