import { describe, expect, test } from 'vitest'
import { expectState, hydrate, withPages } from '../support/pages/harness.js'
import { STORED_HOOKS } from '../support/stored-hooks.js'

const open = withPages()

describe.each(STORED_HOOKS)('%s', (hook, { ON }) => {
  const props = { hook }

  test('two tabs agree, and the one that receives writes nothing', async () => {
    const first = await hydrate(await open('stored', { props }))
    const second = await hydrate(await open('stored', { props, profile: first.context() }))
    await second.evaluate(() => {
      for (const name of ['setItem', 'removeItem'])
        Storage.prototype[name] = () => console.error(name)
    })

    const undo = [
      () => first.getByRole('switch').click(),
      () => first.getByText('Reset').click(),
      () => first.evaluate(() => localStorage.clear()),
    ]
    for (const turnOff of undo) {
      await first.getByRole('switch').click()
      await expectState(second, true, [])
      await turnOff()
      await expectState(second, false, [])
    }
  })

  test('a stored value follows hydration, and is not reported', async () => {
    const page = await open('stored', { props })
    await page.evaluate((text) => localStorage.setItem('key', text), ON)
    await expectState(await hydrate(page), true, [])
  })

  test('a value that is kept in the URL follows Back and Forward', async () => {
    const page = await hydrate(await open('stored', { props: { hook, isInUrl: true } }))
    await page.getByRole('switch').click()
    await expectState(page, true, [true])
    await page.goBack()
    await expectState(page, false, [true])
    await page.goForward()
    await expectState(page, true, [true])
  })
})

test.each([
  ['an early tick adds one value', {}, ['a'], 'abc'],
  ['two early ticks add two', {}, ['a', 'd'], 'abcd'],
  ['an early untick removes one', {}, ['c'], 'b'],
  ['a link into a section adds one', { hash: '#answer' }, [], 'abc'],
  ["the app's own array replaces them", { props: { preset: ['a'] } }, [], 'a'],
])('with b and c stored and the default in the HTML, %s', async (_, options, clicks, values) => {
  const page = await open('storedGroups', options)
  await page.evaluate(() => localStorage.setItem('key', '["b","c"]'))
  for (const label of clicks) await page.getByLabel(label).click()
  await hydrate(page)
  const read = () => ({
    stored: JSON.parse(localStorage.getItem('key')).sort().join(''),
    shown: [...document.querySelectorAll(':checked')].map((it) => it.value).join(''),
  })
  await expect.poll(() => page.evaluate(read)).toEqual({ stored: values, shown: values })
})
