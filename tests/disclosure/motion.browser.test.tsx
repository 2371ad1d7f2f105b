import { render, screen } from '@testing-library/react'
import { Toggle } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { addCss, press, settle } from '../support/browser'

// So slow that nothing ends by itself. The tests set the clock.
const SLOW = 100_000

function setup({ css = '', defaultOn, parent, unmountOnHide } = {}) {
  addCss(`:root { --tk-speed: ${SLOW}ms } ${css}`)
  render(
    <div style={parent}>
      <Toggle defaultOn={defaultOn}>
        <Toggle.Trigger>More</Toggle.Trigger>
        <Toggle.Panel data-testid="panel" className="own" unmountOnHide={unmountOnHide}>
          <div style={{ minHeight: 0, overflow: 'hidden' }}>
            <input style={{ display: 'block', boxSizing: 'border-box', height: 200 }} />
          </div>
        </Toggle.Panel>
      </Toggle>
      <div data-testid="after" />
    </div>,
  )
  const panel = screen.getByTestId('panel')
  const trigger = screen.getByText('More')
  return {
    panel,
    /** How far it pushes down what follows. */
    room: () =>
      screen.getByTestId('after').getBoundingClientRect().top -
      trigger.getBoundingClientRect().bottom,
    /** Goes to a share of the way that is being travelled. */
    seek(share) {
      expect(panel.getAnimations()).not.toEqual([])
      for (const animation of panel.getAnimations()) {
        animation.currentTime = SLOW * (animation.playbackRate > 0 ? share : 1 - share)
      }
    },
    async finish() {
      for (const animation of panel.getAnimations()) animation.finish()
      await settle()
    },
  }
}

// A browser draws no border thinner than a pixel, and a panel may have two.
const expectNear = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThan(2.5)

describe.each([
  ['a block', {}, ''],
  ['a column with a gap', { display: 'flex', flexDirection: 'column', gap: 20 }, ''],
  [
    'a block, padded by the app',
    {},
    '.own { box-sizing: border-box; padding: 30px; border: 4px solid }',
  ],
])('in %s', (_, parent, css) => {
  test('it slides open and shut, and jumps at neither end', async () => {
    const { panel, room, seek, finish } = setup({ parent, css })
    for (const opens of [true, false]) {
      const start = room()
      await press('More')
      await Promise.all(panel.getAnimations().map(({ ready }) => ready))
      const rooms = [0.001, 0.5, 0.999].map((share) => (seek(share), room()))
      await finish()
      expect(Math.abs(room() - start)).toBeGreaterThan(200)
      expectNear(rooms[0], start)
      expectNear(rooms[1], (start + room()) / 2)
      expectNear(rooms[2], room())
      expect(panel.hasAttribute('hidden')).toBe(!opens)
    }
  })
})

test('state changes at once, and a closing panel takes no focus', async () => {
  const { panel, finish } = setup({ defaultOn: true })
  await press('More')
  expect(screen.getByText('More')).toHaveAttribute('aria-expanded', 'false')
  expect(panel).toHaveAttribute('data-off')
  expect(panel).not.toHaveAttribute('hidden')
  expect(panel.style.getPropertyValue('--tk-panel-height')).toBe('200px')
  panel.querySelector('input').focus()
  expect(panel.querySelector('input')).not.toHaveFocus()
  await finish()
  expect([panel.getAttribute('hidden'), panel.inert]).toEqual(['until-found', false])
})

test('an interrupted slide turns round where it is, and ends at its natural height', async () => {
  const { panel, room, seek, finish } = setup({ defaultOn: true })
  await press('More')
  await panel.getAnimations()[0].ready
  seek(0.4)
  const before = room()
  await press('More')
  expect(Math.abs(room() - before)).toBeLessThan(10)
  await finish()
  expect(getComputedStyle(panel).overflow).toBe('visible')
  const open = room()
  panel.querySelector('input').style.height = '300px'
  expectNear(room(), open + 100)
})

const FRAMES = `@keyframes grow { from { height: 0 } to { height: var(--tk-panel-height) } }
  @keyframes shrink { from { height: var(--tk-panel-height) } to { height: 0 } }
  .own[data-on] { animation: grow ${SLOW}ms linear }
  .own[data-off] { animation: shrink ${SLOW}ms linear }`

test.each([
  [
    'grid rows',
    `.own { display: grid; grid-template-rows: 1fr; transition: grid-template-rows ${SLOW}ms linear }
    .own[data-off] { grid-template-rows: 0fr }`,
  ],
  [
    'a height transition',
    `.own { height: var(--tk-panel-height); transition: height ${SLOW}ms linear }
    .own[data-off] { height: 0 }`,
  ],
  ['keyframes', FRAMES],
])("the app's %s play both ways, instead of the slide", async (_, css) => {
  const { panel, seek, finish } = setup({ css: `.own { padding: 0 } ${css}` })
  for (const height of [50, 150]) {
    await press('More')
    expect(panel.getAnimations()).toHaveLength(1)
    seek(0.25)
    expectNear(panel.offsetHeight, height)
    await finish()
  }
  expect(panel).toHaveAttribute('hidden', 'until-found')
})

test.each([true, false])('nothing moves on the first render (open: %s)', (defaultOn) => {
  expect(setup({ defaultOn, css: FRAMES }).panel.getAnimations()).toEqual([])
})

test('with no animation it is hidden at once', async () => {
  const { panel } = setup({ defaultOn: true, css: '.own { animation: none }' })
  await press('More')
  expect(panel).toHaveAttribute('hidden', 'until-found')
})

describe('several panels', () => {
  function setupNested(outer, inner) {
    addCss(`:root { --tk-speed: ${SLOW}ms }`)
    const ui = (outer, inner) => (
      <form>
        <Toggle on={outer} onToggle={() => {}}>
          <Toggle.Panel data-testid="outer">
            <Toggle on={inner} onToggle={() => {}}>
              <Toggle.Panel data-testid="inner">
                <input required style={{ display: 'block', height: 400 }} />
              </Toggle.Panel>
            </Toggle>
          </Toggle.Panel>
        </Toggle>
      </form>
    )
    const { rerender } = render(ui(outer, inner))
    return {
      outer: screen.getByTestId('outer'),
      inner: screen.getByTestId('inner'),
      update: (...state) => rerender(ui(...state)),
    }
  }

  test('a parent and a child that open together do not jump at the end', async () => {
    const { outer, update } = setupNested(false, false)
    update(true, true)
    for (const animation of document.getAnimations()) animation.currentTime = SLOW * 0.999
    const lastFrame = outer.offsetHeight
    for (const animation of document.getAnimations()) animation.finish()
    await settle()
    expectNear(lastFrame, outer.offsetHeight)
  })

  test('a panel that closes inside a closed one ends closed and findable', () => {
    const { inner, update } = setupNested(false, true)
    update(false, false)
    expect([inner.getAttribute('hidden'), inner.inert]).toEqual(['until-found', false])
  })

  test('so does one whose parent finishes closing first', async () => {
    const { outer, inner, update } = setupNested(true, true)
    update(false, false)
    outer.getAnimations()[0].finish()
    await settle()
    expect([inner.getAttribute('hidden'), inner.inert]).toEqual(['until-found', false])
  })

  test('of many sections that open together, those that can be seen slide', () => {
    addCss(`:root { --tk-speed: ${SLOW}ms }`)
    const sections = Array.from({ length: 100 }, (_, key) => (
      <div key={key} data-testid="section">
        <div style={{ height: 50 }} />
        <Toggle.Panel children={<div style={{ height: 300 }} />} />
      </div>
    ))
    const ui = (on) => <Toggle on={on} readOnly children={sections} />
    const { rerender } = render(ui(false))
    const onScreen = screen
      .getAllByTestId('section')
      .filter((section) => section.getBoundingClientRect().bottom < innerHeight)
    rerender(ui(true))
    const sliding = [...document.querySelectorAll('[data-tk-slide]')]
    expect(sliding.map((panel) => panel.parentElement)).toEqual(onScreen)
    expect(document.querySelector('.tk-panel[hidden]')).toBeNull()
  })

  test('the page is searched for animations as often for many panels as for one', () => {
    function countSearches(length) {
      const panels = Array.from({ length }, (_, key) => <Toggle.Panel key={key} />)
      const ui = (on) => <Toggle on={on} readOnly children={panels} />
      const { rerender } = render(ui(false))
      const spies = [Element, Document].map((it) => vi.spyOn(it.prototype, 'getAnimations'))
      rerender(ui(true))
      const count = spies.flatMap((spy) => spy.mock.calls).length
      for (const spy of spies) spy.mockRestore()
      return count
    }
    expect(countSearches(50)).toBe(countSearches(1))
  })
})

test('content that arrives during the slide is included, where the browser can', async () => {
  const { panel, seek } = setup({ css: '.own { padding: 0 }' })
  await press('More')
  panel.querySelector('input').style.height = '500px'
  seek(0.999)
  expectNear(panel.offsetHeight, CSS.supports('height', 'calc-size(any, 0px)') ? 500 : 200)
})

test.each([
  ['height: 100px', 50],
  ['max-height: 100px', 50],
  ['min-height: 400px', 200],
])('a panel with %s slides to that height', async (limit, halfway) => {
  const { panel, seek } = setup({ css: `.own { padding: 0; ${limit} }` })
  await press('More')
  seek(0.5)
  expectNear(panel.offsetHeight, halfway)
})

test('unmountOnHide keeps the children until the slide ends, also when it is interrupted', async () => {
  const { panel, seek, finish } = setup({ unmountOnHide: true })
  expect(panel).toBeEmptyDOMElement()
  await press('More')
  await finish()
  const input = panel.querySelector('input')
  await press('More')
  seek(0.5)
  await press('More')
  await finish()
  await press('More')
  expect(input).toBeInTheDocument()
  await finish()
  await expect.element(panel).toBeEmptyDOMElement()
  expect(panel).toHaveAttribute('hidden', '')
})
