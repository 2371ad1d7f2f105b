// Back and reload, in which each engine restores a form in its own way.
import { setTimeout as delay } from 'node:timers/promises'
import { beforeEach, describe, expect, test } from 'vitest'
import { withSite } from '../support/pages/harness.js'
import { withTab } from '../support/engines/tab.js'

const urlOf = withSite()
const tab = withTab()
// A page that is being replaced cannot answer.
const until = (fn) =>
  expect.poll(() => tab.evaluate(fn).catch(() => false), { timeout: 10_000 }).toBe(true)

async function hydrate() {
  await until(() => document.readyState === 'complete' && !!window.hydrate && !window.isOld)
  await tab.evaluate(() => sessionStorage.hydrateAtOnce || window.hydrate())
  await until(() => window.hydrated)
  // Long enough for a wrong change that comes late.
  await delay(150)
}

async function click(selector) {
  const box = await tab.evaluate(
    (it) => document.querySelector(it).getBoundingClientRect().toJSON(),
    selector,
  )
  await tab.click(box.x + box.width / 2, box.y + box.height / 2)
}

const read = () =>
  tab.evaluate(() => ({
    checked: document.querySelector('input').checked,
    off: document.querySelector('input').hasAttribute('data-off'),
    reports: window.reports,
  }))

async function turnOn(app, props, early) {
  await tab.goto(urlOf(app, props))
  await hydrate()
  await click('input')
  await until(() => document.querySelector('input').checked)
  await tab.evaluate((early) => early && (sessionStorage.hydrateAtOnce = 'yes'), early)
}

const turnOffElsewhere = () => tab.evaluate(() => localStorage.setItem('key', 'false'))

async function back() {
  await tab.goto(urlOf('elsewhere'))
  await turnOffElsewhere()
  await tab.goBack()
  await hydrate()
}

// Not the driver's own reload, which restores nothing in Firefox.
async function reload() {
  await turnOffElsewhere()
  await tab.evaluate(() => void ((window.isOld = true), setTimeout(() => location.reload())))
  await hydrate()
}

beforeEach(async () => {
  await tab.goto(urlOf('start'))
  await tab.evaluate(() => (localStorage.clear(), sessionStorage.clear()))
})

describe.each([
  ['after the page has loaded', false],
  ['while it loads', true],
])('hydrating %s', (_, early) => {
  describe.each([
    ['Back', back],
    ['a reload', reload],
  ])('%s', (_, travel) => {
    test.each([
      ['plain'],
      ['owned'],
      ['persisted'],
      ['optimistic'],
      ['switch'],
      ['radios'],
      ['all'],
    ])("calls nothing, and shows the owner's value: %s", async (app) => {
      await turnOn(app, {}, early)
      await travel()
      expect(await read()).toMatchObject({ checked: false, reports: [] })
      expect(await tab.evaluate(() => localStorage.key(0) && localStorage.getItem('key'))).toBe(
        'false',
      )
    })
  })

  test.each([
    ['noListener', {}, []],
    ['switch', { hasListener: false }, []],
    ['radios', { hasListener: false }, []],
    ['plain', { field: { autoComplete: 'on' } }, [true]],
  ])('Back keeps the value of %s %j', async (app, props, reports) => {
    await turnOn(app, props, early)
    await back()
    expect(await read()).toEqual({ checked: true, off: false, reports })
  })

  test.each([
    [{}, []],
    [{ item: { autoComplete: 'on' } }, [['b', 'a'], ['a'], ['a', 'c']]],
  ])('Back keeps every tick of a list %j', async (props, reports) => {
    await turnOn('list', props, early)
    for (const value of 'bc') await click(`[value=${value}]`)
    await until(() => document.querySelector('[value=c]').checked)
    await back()
    const readList = () => ({
      marked: [...document.querySelectorAll('[data-on]')].map((it) => it.value),
      sent: new FormData(document.forms[0]).getAll('x'),
      reports: window.reports,
    })
    expect(await tab.evaluate(readList)).toEqual({ marked: ['a', 'c'], sent: ['a', 'c'], reports })
  })

  test('Back replaces the only tick of a list with keepOne', async () => {
    await turnOn('list', { group: { keepOne: true } }, early)
    for (const value of 'cab') await click(`[value=${value}]`)
    await until(() => !document.querySelector('[value=b]').checked)
    await back()
    expect(await tab.evaluate(() => new FormData(document.forms[0]).getAll('x'))).toEqual(['c'])
  })
})

test('a reload leaves disabled what the page renders disabled', async () => {
  const disabled = () =>
    tab.evaluate(() => [...document.querySelectorAll('input, button')].map((it) => it.disabled))
  await tab.goto(urlOf('locked'))
  await hydrate()
  await click('i')
  await expect.poll(disabled).toEqual(Array(6).fill(false))
  await reload()
  expect(await disabled()).toEqual(Array(6).fill(true))
})
