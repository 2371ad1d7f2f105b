import * as Menu from '@radix-ui/react-dropdown-menu'
import * as Tooltip from '@radix-ui/react-tooltip'
import { render, screen } from '@testing-library/react'
import { createRef, Suspense, useState } from 'react'
import { createPortal } from 'react-dom'
import { Switch, Toggle, ToggleGroup, Toolbar } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { addCss, press } from '../support/browser'
import { nameOf, walk } from '../support/keys'
import { createSuspender, hydrate, serverRender } from '../support/react'

const button = (name, props) => <button key={name} {...props} children={name} />
const item = (value, props) => (
  <ToggleGroup.Button key={value} value={value} {...props} children={value} />
)
const stops = () => [...document.querySelectorAll('[role=toolbar] [tabindex="0"]')].map(nameOf)

const page = (children, props) => (
  <>
    <button>before</button>
    <Toolbar aria-label="Format" {...props} children={children} />
    <button>after</button>
  </>
)

function start(children, props) {
  const view = render(page(children, props))
  screen.getByText('before').focus()
  return { update: (next) => view.rerender(page(next, props)) }
}

const editor = (onChange) => (
  <>
    {button('undo')}
    <hr aria-orientation="vertical" />
    <ToggleGroup multiple onValueChange={onChange} children={[item('bold'), item('italic')]} />
    <ToggleGroup single keepOne defaultValue="left" onValueChange={onChange}>
      {item('left')}
      {item('right')}
    </ToggleGroup>
    <Switch name="track" onToggle={onChange} children="Track changes" />
    <a href="#help">help</a>
  </>
)

test.each([
  [{}, 'Tab Tab Shift+Tab Shift+Tab', 'undo after undo before'],
  [
    {},
    `Tab ${'ArrowRight '.repeat(7)}ArrowLeft`,
    'undo bold italic left right track help undo help',
  ],
  [{}, 'Tab End ArrowLeft Home ArrowDown', 'undo help track undo undo'],
  [{}, 'Tab ArrowRight ArrowRight Tab Shift+Tab', 'undo bold italic after italic'],
  [{}, 'Tab Shift+ArrowRight', 'undo undo'],
  [{ dir: 'rtl' }, 'Tab ArrowLeft ArrowRight ArrowRight', 'undo bold undo help'],
  [
    { orientation: 'vertical' },
    'Tab ArrowDown ArrowRight ArrowDown ArrowDown',
    'undo bold bold italic left',
  ],
  [{ onKeyDown: (event) => event.key === 'End' && event.preventDefault() }, 'Tab End', 'undo undo'],
])('%j: %s', async (props, keys, expected) => {
  const onChange = vi.fn()
  start(editor(onChange), props)
  expect(await walk(keys)).toBe(expected)
  expect(stops()).toHaveLength(1)
  expect(onChange).not.toHaveBeenCalled()
})

test('it renders one <div>, with its ref and its other props', () => {
  const [ref, onFocus] = [createRef(), vi.fn()]
  render(
    <Toolbar {...{ ref, onFocus }} orientation="vertical" className="own" children={button('a')} />,
  )
  expect(screen.getByRole('toolbar')).toBe(ref.current)
  expect(ref.current).toMatchObject({
    localName: 'div',
    className: 'tk-toolbar own',
    ariaOrientation: 'vertical',
  })
  screen.getByText('a').focus()
  expect(onFocus).toHaveBeenCalledOnce()
})

test('focus() goes to the tab stop, unless the toolbar has a tabIndex', async () => {
  const { update } = start([button('a', { disabled: true }), button('b'), button('c')])
  const focusToolbar = () => (screen.getByRole('toolbar').focus(), nameOf(document.activeElement))
  expect(focusToolbar()).toBe('b')
  await walk('ArrowRight Tab')
  expect(focusToolbar()).toBe('c')
  update(<input name="search" />)
  expect(focusToolbar()).toBe('search')
  screen.getByRole('toolbar').tabIndex = -1
  focusToolbar()
  expect(screen.getByRole('toolbar')).toHaveFocus()
})

test('disabled and hidden controls are skipped, and one with aria-disabled is not', async () => {
  start(
    <>
      {button('disabled', { disabled: true })}
      {button('a', { 'aria-disabled': true })}
      <fieldset disabled children={button('in a fieldset')} />
      {button('hidden', { hidden: true })}
      <div ref={(box) => void (box && (box.inert = true))} children={button('inert')} />
      <ToggleGroup disabled children={item('in a group')} />
      <ToggleGroup readOnly children={item('b')} />
    </>,
  )
  expect(await walk('Tab ArrowRight ArrowRight')).toBe('a b a')
})

test.each([
  ['a text field', <input name="own" defaultValue="text" />],
  ['a text area', <textarea name="own" />],
  ['a select', <select name="own" children={<option>One</option>} />],
  ['a slider', <input name="own" type="range" />],
  ['a drawn select', button('own', { role: 'combobox' })],
  ["React Aria's select", button('own', { 'aria-haspopup': 'listbox' })],
  ['a drawn slider', <span role="slider" tabIndex={0} children="own" />],
  ['radios', <ToggleGroup single name="own" children={<ToggleGroup.Radio value="x" />} />],
])('%s keeps its arrows and its tab stop, and the arrows pass over it', async (_, control) => {
  start(
    <>
      {button('a')}
      {control}
      {button('b')}
    </>,
  )
  expect(await walk('Tab Tab ArrowRight End Tab')).toBe('a own own own after')
  screen.getByText('a').focus()
  expect(await walk('ArrowRight Shift+Tab Tab')).toBe('b own b')
})

describe.each([
  ['a panel', (content) => <Toggle defaultOn children={<Toggle.Panel children={content} />} />],
  [
    'a popover',
    (content) => (
      <div popover="manual" ref={(it) => it?.togglePopover(true) && undefined} children={content} />
    ),
  ],
  ['a dialog', (content) => <dialog open style={{ position: 'static' }} children={content} />],
  ['a menu', (content) => <div role="menu" children={content} />],
  ['what a button controls', (content) => <div id="content" children={content} />],
  ['a portal', (content) => createPortal(content, document.body)],
  ['another toolbar', (content) => <div role="toolbar" children={content} />],
])('the content of %s', (_, wrap) => {
  test('is no part of the toolbar, and a group in it has its own keys', async () => {
    const content = (
      <>
        {button('plain')}
        <ToggleGroup children={[item('x'), item('y')]} />
        {button('last')}
      </>
    )
    start(
      <>
        {button('a', { 'aria-controls': 'content' })}
        {wrap(content)}
        {button('b')}
      </>,
    )
    expect(await walk('Tab ArrowRight ArrowRight')).toBe('a b a')
    screen.getByText('plain').focus()
    expect(await walk('ArrowRight Tab ArrowRight ArrowRight Tab')).toBe('plain x y x last')
  })
})

test('a toolbar in the panel of another has a tab stop of its own', async () => {
  const inner = <Toolbar children={[button('x'), button('y')]} />
  start(
    <>
      {button('a')}
      {button('b')}
      <Toggle defaultOn children={<Toggle.Panel children={inner} />} />
    </>,
  )
  expect(await walk('Tab End Tab ArrowRight ArrowRight Tab')).toBe('a b x y x after')
})

test('a group around a toolbar hands over too', async () => {
  render(
    <ToggleGroup>
      <Toolbar children={[item('a'), button('b'), item('c')]} />
    </ToggleGroup>,
  )
  screen.getByText('a').focus()
  expect(await walk('ArrowRight ArrowRight')).toBe('b c')
  expect(stops()).toEqual(['c'])
})

describe.each([
  ['plain buttons', button, (children) => children],
  ["a group's buttons", item, (children) => <ToggleGroup children={children} />],
])('with %s', (_, draw, wrap) => {
  const row = (names, props = {}) => wrap([...names].map((name) => draw(name, props[name])))

  test('the tab stop follows controls that come, go or are disabled', async () => {
    const { update } = start(row('abc'))
    await expect.poll(stops).toEqual(['a'])
    await press('b')
    for (const [children, expected] of [
      [row('zabc'), ['b']],
      [row('zabc', { b: { disabled: true } }), ['z']],
      [row('zabc'), ['b']],
      [row('ac', { a: { hidden: true } }), ['c']],
      [row(''), []],
      [row('d'), ['d']],
    ]) {
      update(children)
      await expect.poll(stops).toEqual(expected)
    }
  })

  test("the app's tabIndex={-1} wins, whenever it is given", async () => {
    const out = { tabIndex: -1 }
    const { update } = start(row('abcd', { a: out }))
    expect(await walk('Tab ArrowLeft')).toBe('b d')
    update(row('abcd', { c: out, d: out }))
    screen.getByText('before').focus()
    expect(await walk('Tab ArrowRight ArrowRight Tab')).toBe('a b a after')
  })

  test('Tab reaches it after a stylesheet has hidden its tab stop', async () => {
    start(row('ab', { a: { id: 'a' } }))
    await expect.poll(stops).toEqual(['a'])
    addCss('#a { display: none }')
    expect(await walk('Tab Tab')).toBe('b after')
  })

  test("a control's own preventDefault() wins", async () => {
    const onKeyDown = (event) => event.key === 'ArrowRight' && event.preventDefault()
    start(row('ab', { a: { onKeyDown } }))
    expect(await walk('Tab ArrowRight ArrowLeft')).toBe('a a b')
  })
})

test('it follows a control that changes without the toolbar rendering', async () => {
  function Undo() {
    const [isDone, setIsDone] = useState(false)
    return button('undo', { disabled: isDone, onClick: () => setIsDone(true) })
  }
  start([<Undo key="undo" />, button('redo')])
  await press('undo')
  await expect.poll(stops).toEqual(['redo'])
})

test('a control that comes to need the arrows gets its tab stop back', async () => {
  const { update } = start([button('a'), button('b')])
  await expect.poll(stops).toEqual(['a'])
  update([button('a'), button('b', { role: 'combobox' })])
  expect(await walk('Tab Tab')).toBe('a b')
})

test("in a column, a menu's trigger keeps Down and its own tab stop", async () => {
  const menu = (
    <Menu.Root key="menu">
      <Menu.Trigger>font</Menu.Trigger>
      <Menu.Content children={<Menu.Item>serif</Menu.Item>} />
    </Menu.Root>
  )
  start([button('a'), menu, button('b')], { orientation: 'vertical' })
  expect(await walk('Tab ArrowDown Shift+Tab')).toBe('a b font')
  await walk('ArrowDown')
  await expect.poll(() => nameOf(document.activeElement)).toBe('serif')
})

test("another library's group keeps its arrows and its tab stop", async () => {
  function OtherGroup() {
    const [stop, setStop] = useState('x')
    function loop(event) {
      if (event.key !== 'ArrowRight') return
      event.preventDefault()
      screen.getByText(stop === 'x' ? 'y' : 'x').focus()
    }
    const draw = (name) =>
      button(name, { tabIndex: name === stop ? 0 : -1, onFocus: () => setStop(name) })
    return <div role="group" onKeyDown={loop} children={[draw('x'), draw('y')]} />
  }
  start([button('a'), button('b'), <OtherGroup key="group" />])
  expect(await walk('Tab End ArrowRight Tab ArrowRight Shift+Tab')).toBe('a b a x y a')
})

test('a group whose disabled button has -1, as in Material UI, shares the tab stop', async () => {
  const buttons = [button('x', { tabIndex: 0 }), button('y', { tabIndex: -1, disabled: true })]
  start([button('a'), <div key="group" role="group" children={buttons} />, button('b')])
  expect(await walk('Tab ArrowRight ArrowRight Tab')).toBe('a x b after')
})

describe('hydration', () => {
  test('keeps the focus that the user gave before it', async () => {
    const ui = page(editor())
    const container = serverRender(ui)
    screen.getByText('left').focus()
    await hydrate(container, ui)
    expect(stops()).toEqual(['left'])
    expect(await walk('ArrowLeft Tab')).toBe('italic after')
  })

  test('of a control that comes late finds no attribute that React did not render', async () => {
    const { Slow, resolve } = createSuspender()
    const ui = (late) => page([button('a'), <Suspense key="late" children={late} />])
    await hydrate(serverRender(ui(button('b'))), ui(<Slow children={button('b')} />))
    await resolve()
    screen.getByText('before').focus()
    expect(await walk('Tab ArrowRight Shift+Tab')).toBe('a b before')
  })
})

describe.each([
  ['in a portal', Menu.Portal],
  ['in place', ({ children }) => children],
])("Radix's menu, %s,", (_, Portal) => {
  test('and its tooltip work with no wrapper', async () => {
    start(
      <Tooltip.Provider>
        <ToggleGroup multiple>
          <Tooltip.Root>
            <Tooltip.Trigger asChild>{item('bold')}</Tooltip.Trigger>
            <Tooltip.Content>Make it bold</Tooltip.Content>
          </Tooltip.Root>
        </ToggleGroup>
        <Menu.Root>
          <Menu.Trigger>font</Menu.Trigger>
          <Portal>
            <Menu.Content>
              <Menu.Item>serif</Menu.Item>
              <Menu.Item>mono</Menu.Item>
            </Menu.Content>
          </Portal>
        </Menu.Root>
        {button('redo')}
      </Tooltip.Provider>,
    )
    const expectFocus = (name) => expect.poll(() => nameOf(document.activeElement)).toBe(name)
    await walk('Tab')
    expect(await screen.findByRole('tooltip')).toHaveTextContent('Make it bold')
    await walk('ArrowRight ArrowDown')
    await expectFocus('serif')
    await walk('End')
    await expectFocus('mono')
    expect(await walk('ArrowRight')).toBe('mono')
    await userEvent.keyboard('{Escape}')
    await expectFocus('font')
    expect(await walk('ArrowRight Tab')).toBe('redo after')
  })
})
