import { expect, test } from 'vitest'
import { expectState, hydrate, withPages } from '../support/pages/harness.js'

const open = withPages()

test("with scripts off, the server's HTML is a switch that moves and submits", async () => {
  const page = await open('plain', { javaScriptEnabled: false, reducedMotion: 'reduce' })
  const look = () => page.getByRole('switch').screenshot()
  const before = await look()
  await page.getByRole('switch').click()
  expect((await look()).equals(before)).toBe(false)
  await page.getByText('Send').click()
  await page.waitForURL('**/sent?x=on')
})

test.each([true, false])('hydrating %s reports nothing', async (defaultOn) => {
  await expectState(await hydrate(await open('plain', { props: { defaultOn } })), defaultOn, [])
})

test.each([
  ['plain', {}, true, [true]],
  ['plain', { defaultOn: true }, false, [false]],
  ['plain', { readOnly: true }, false, []],
  ['plain', { on: false }, false, [true]],
  ['plain', { field: { readOnly: true } }, false, []],
  ['cancelled', {}, false, []],
  ['owned', {}, true, [true]],
  ['persisted', {}, true, [true]],
])('a click before hydration: %s %j', async (app, props, on, reports) => {
  const page = await open(app, { props })
  await page.getByRole('switch').click()
  await expectState(await hydrate(page), on, reports)
})

test('after an early click, the next one works', async () => {
  const page = await open('plain')
  await page.getByRole('switch').click()
  await hydrate(page)
  await page.getByRole('switch').click()
  await expectState(page, false, [true, false])
})

test.each([
  [{}, true, ['change true', true]],
  [{ controlled: true }, true, ['change true', true]],
  [{ readOnly: true }, false, []],
])('a click on Switch before hydration: %j', async (props, on, reports) => {
  const page = await open('switch', { props })
  await page.getByRole('switch').click()
  await expectState(await hydrate(page), on, reports)
})

test.each([
  [{}, 'on', [['on']]],
  [{ readOnly: true }, 'off', []],
  [{ value: ['off'] }, 'off', [['on']]],
])('a click on a radio before hydration: %j', async (props, value, reports) => {
  const page = await open('radios', { props })
  await page.getByText('Yes').click()
  await hydrate(page)
  const read = () => [[...new FormData(document.forms[0]).values()], window.reports]
  await expect.poll(() => page.evaluate(read)).toEqual([[value], reports])
})

test.each([
  [{}, 'x=on'],
  [{ name: null }, ''],
])('with scripts off, radios with %j submit "%s"', async (props, query) => {
  const page = await open('radios', { props, javaScriptEnabled: false })
  await page.getByText('Yes').click()
  await page.getByText('Send').click()
  await page.waitForURL((url) => url.pathname === '/sent' && url.search.slice(1) === query)
})

test('a namespace leaks nothing between requests', async () => {
  for (const initial of [true, false]) {
    const page = await hydrate(await open('nouns', { props: { initial } }))
    expect(await page.textContent('output')).toBe(String(initial))
  }
})

test('every part renders on a server and hydrates without a word', async () => {
  const page = await hydrate(await open('parts'))
  await page.getByText('More').click()
  await expect.poll(() => page.getByText('Panel').isVisible()).toBe(true)
})
