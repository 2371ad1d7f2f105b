// The stories' examples, under conditions that their play functions cannot make.
import { fireEvent, render, screen } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Menu } from '../../stories/recipes/examples/menu'
import { press, settle } from '../support/browser'

const modules = import.meta.glob('../../stories/*/examples/*.tsx', { eager: true })
// A file may also export the wrapper that its demo uses. That takes props, and the demo does not.
const examples = Object.entries(modules).map(([path, exports]) => [
  path.split('stories/')[1],
  Object.values(exports).find((Example) => Example.length === 0),
])

/** Does what a browser's translator does: it puts a <font> in the place of each text node. */
function translate(root) {
  for (const element of root.querySelectorAll(':not(font, style, svg *)')) {
    for (const node of [...element.childNodes]) {
      if (node.nodeType !== Node.TEXT_NODE) continue
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }))
    }
  }
}

beforeEach(() => void vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue())
afterEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()))

test.each(examples)('%s survives clicks on a translated page', async (_, Example) => {
  const { container } = render(<Example />)
  for (let round = 0; round < 2; round++) {
    for (const control of container.querySelectorAll('button, input')) {
      translate(container)
      control.click()
      await new Promise((resolve) => setTimeout(resolve))
    }
  }
  await settle()
  expect(container).not.toBeEmptyDOMElement()
})

const LONG_ADDRESS = `${'long'.repeat(20)}@example.com`

/** Fills in or clicks each control in turn, with those that appear on the way. That sends a form. */
async function tryEachControl(root, afterEachControl) {
  const tried = []
  // Two buttons can bring each other back without end, so one that mounts again is not new.
  const wasTried = (control) =>
    tried.some((it) => it === control || (!it.isConnected && it.isEqualNode(control)))
  const findNext = () =>
    [...root.querySelectorAll('button, input, [contenteditable]')].find((it) => !wasTried(it))
  await settle()
  for (let control = findNext(); control; control = findNext()) {
    tried.push(control)
    if (control.isContentEditable) control.firstChild.textContent = LONG_ADDRESS
    else if (control.matches(':read-write')) {
      fireEvent.change(control, { target: { value: LONG_ADDRESS } })
    } else control.click()
    await settle()
    afterEachControl()
  }
}

// A screen reader announces a change in a status region, but may miss one that arrives with its text.
test.each(examples)('%s has its status regions from the start', async (_, Example) => {
  const { container } = render(<Example />)
  const findRegions = () => screen.queryAllByRole('status')
  const atStart = findRegions()
  await tryEachControl(container, () => {
    expect(findRegions().filter((region) => !atStart.includes(region))).toEqual([])
  })
})

// The other examples get their layout from the site.
const recipes = examples.filter(([path]) => path.startsWith('recipes/'))

test.each(recipes)('%s fits a phone, whatever is typed', async (_, Recipe) => {
  const { container } = render(<Recipe />)
  // A screen of 360 px, less a margin of 24 px on each side.
  container.style.width = '312px'
  await tryEachControl(container, () => expect(container.scrollWidth).toBe(312))
})

test.each([
  ['Escape', () => userEvent.keyboard('{Escape}')],
  ['a click outside', () => press('Outside')],
  ['its trigger', () => press('Menu')],
])('the menu closes on %s, and opens again', async (_, close) => {
  render([<p key="outside">Outside</p>, <Menu key="menu" />])
  const state = () => [
    screen.getByText('Menu').getAttribute('aria-expanded'),
    screen.getByText('Legal').checkVisibility(),
  ]
  for (let round = 0; round < 2; round++) {
    await press('Menu')
    await expect.poll(state).toEqual(['true', true])
    await close()
    await expect.poll(state).toEqual(['false', false])
  }
})

test('the menu stays open when a section or a submenu inside it closes', async () => {
  render(<Menu />)
  await press('Menu')
  await press('Legal')
  await press('Legal')
  await settle()
  expect(screen.getByText('Menu')).toHaveAttribute('aria-expanded', 'true')

  const submenu = Object.assign(document.createElement('div'), { popover: 'auto' })
  screen.getByText('Legal').after(submenu)
  for (const open of [true, false]) {
    submenu.togglePopover(open)
    await settle()
  }
  expect(screen.getByText('Menu')).toHaveAttribute('aria-expanded', 'true')
  expect(screen.getByText('Legal').checkVisibility()).toBe(true)
})

test.each([
  ['ltr', 'start', 'left'],
  ['ltr', 'end', 'right'],
  ['rtl', 'start', 'right'],
  ['rtl', 'end', 'left'],
])('the menu has its full width in %s text, at the %s of a line', async (dir, textAlign, side) => {
  render(
    <div dir={dir} style={{ textAlign }}>
      <Menu />
    </div>,
  )
  await press('Menu')
  await settle()
  const label = screen.getByText('Show hidden files')
  const text = new Range()
  text.selectNodeContents(label)
  expect(text.getClientRects(), 'lines of text').toHaveLength(1)

  const menu = label.closest('[popover]').getBoundingClientRect()
  const trigger = screen.getByText('Menu').getBoundingClientRect()
  expect(menu[side]).toBeCloseTo(trigger[side], 0)
})
