// The stories' examples, under conditions that their play functions cannot make.
import { render, screen } from '@testing-library/react'
import { expect, onTestFinished, test, vi } from 'vitest'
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

test.each(examples)('%s survives clicks on a translated page', async (_, Example) => {
  vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  onTestFinished(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()))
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
