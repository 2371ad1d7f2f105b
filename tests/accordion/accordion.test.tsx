import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createRef, Profiler, useState } from 'react'
import { Accordion, Toggle, ToggleGroup, useToggleContext } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { ACCORDIONS } from '../support/accordions'
import { takeLogs } from '../support/console'
import { hydrate, renderError, serverRender, values } from '../support/react'

const press = (text) => userEvent.click(screen.getByText(text))
const expanded = () =>
  [...document.querySelectorAll('[aria-expanded=true]')].map((it) => it.textContent).join('')

const section = (value, content, Item = Accordion.Item) => (
  <Item key={value} value={value}>
    <Accordion.Trigger>{value}</Accordion.Trigger>
    <Accordion.Panel>{content}</Accordion.Panel>
  </Item>
)

describe.each(ACCORDIONS)('%s', (_, { Root, Item }) => {
  const sections = [...'abc'].map((value) => section(value, `Text ${value}`, Item))

  test.each([
    [{}, 'aab', [['a'], [], ['b']]],
    [{ defaultValue: ['a'] }, 'bc', [['b'], ['c']]],
    [{ multiple: true }, 'cac', [['c'], ['c', 'a'], ['a']]],
    [{ keepOne: true, defaultValue: ['a'] }, 'abb', [['b']]],
    [{ keepOne: true, multiple: true }, 'abab', [['a'], ['a', 'b'], ['b']]],
  ])('with %j, pressing %s reports %j', async (props, presses, reports) => {
    const onValueChange = vi.fn()
    render(<Root {...props} onValueChange={onValueChange} children={sections} />)
    for (const name of presses) await press(name)
    expect(onValueChange.mock.calls).toEqual(reports.map((value) => [value]))
    expect(expanded()).toBe(reports.at(-1).join(''))
    expect(screen.getByText(`Text ${expanded()}`)).toBeVisible()
  })

  test('a controlled one shows only what its parent accepts', async () => {
    function Parent() {
      const [value, setValue] = useState([])
      const accept = (next) => next[0] !== 'b' && setValue(next)
      return <Root value={value} onValueChange={accept} children={sections} />
    }
    render(<Parent />)
    await press('a')
    await press('b')
    expect(expanded()).toBe('a')
  })

  test('two presses in one batch both count', () => {
    render(<Root multiple children={sections} />)
    act(() => ['a', 'c'].forEach((name) => screen.getByText(name).click()))
    expect(expanded()).toBe('ac')
  })

  test('the trigger that keepOne holds open has aria-disabled', async () => {
    render(<Root multiple keepOne defaultValue={['a']} children={sections} />)
    expect(screen.getByText('a')).toHaveAttribute('aria-disabled', 'true')
    await press('b')
    expect(document.querySelector('[aria-disabled]')).toBeNull()
  })

  test('disables every section, or one', () => {
    const locked = <Item value="z" disabled children={<Toggle.Trigger>z</Toggle.Trigger>} />
    const disabled = () => [...document.querySelectorAll(':disabled')].map((it) => it.textContent)
    const { container, rerender } = render(
      <Root>
        {[sections]}
        {locked}
      </Root>,
    )
    expect(disabled()).toEqual(['z'])
    rerender(
      <Root disabled>
        {sections}
        {locked}
      </Root>,
    )
    expect(disabled()).toEqual([...'abcz'])
    expect(container.firstChild).toHaveAttribute('data-disabled')
  })

  test('each trigger is a tab stop', async () => {
    render(<Root children={sections} />)
    for (const name of 'abc') {
      await userEvent.tab()
      expect(screen.getByText(name)).toHaveFocus()
    }
  })

  test('an item is a toggle, for a function, a part and the context', async () => {
    const Close = () => <button onClick={useToggleContext().turnOff}>Close</button>
    const content = ({ on }) => (
      <>
        <Toggle.Trigger>{on ? 'Less' : 'More'}</Toggle.Trigger>
        <Toggle.On children={<Close />} />
      </>
    )
    render(<Root children={<Item value="a" children={content} />} />)
    await press('More')
    expect(expanded()).toBe('Less')
    await press('Close')
    expect([expanded(), screen.queryByText('Close')]).toEqual(['', null])
  })

  test('nested items share the one value', async () => {
    const onValueChange = vi.fn()
    const tree = section('a', section('b', section('c', 'Leaf', Item), Item), Item)
    render(<Root multiple onValueChange={onValueChange} children={tree} />)
    for (const name of 'abca') await press(name)
    expect(values(onValueChange).at(-1)).toEqual(['b', 'c'])
  })

  test('a press renders no part of the other sections', async () => {
    const onRender = vi.fn()
    const other = <Profiler id="b" onRender={onRender} children={<Toggle.Trigger children="b" />} />
    render(
      <Root>
        {sections[0]}
        <Item value="b" children={other} />
      </Root>,
    )
    onRender.mockClear()
    await press('a')
    expect([expanded(), onRender.mock.calls]).toEqual(['a', []])
  })

  test("the server's HTML is open and wired, and hydrates", async () => {
    const ui = <Root defaultValue={['b']} children={sections} />
    const container = serverRender(ui)
    expect(expanded()).toBe('b')
    expect(screen.getByText('b')).toHaveAttribute('aria-controls', screen.getByText('Text b').id)
    await hydrate(container, ui)
    await press('c')
    expect(expanded()).toBe('c')
  })

  test('misuse gets a message', () => {
    expect(renderError(<Item value="a" />)).toMatch(
      /\.Item> must be inside <(Accordion|ToggleGroup)>/,
    )
    expect(renderError(<Root children={<Item value={1} />} />)).toMatch(/is a string.*String\(1\)/)
    render(
      <Root value={[]}>
        <Item value="a" />
        <Item value="a" />
      </Root>,
    )
    expect(takeLogs()).toEqual([
      expect.stringContaining('can never change'),
      expect.stringContaining('have the value "a"'),
    ])
  })
})

test.each([
  [{ defaultValue: ['a'] }, 'unless you add `multiple`'],
  [{ multiple: true, defaultValue: 'a' }, 'arrays with `multiple`'],
  [{ defaultValue: 2 }, 'String(2)'],
])('%j gets an error that says what to write', (props, message) => {
  expect(renderError(<Accordion {...props} />)).toContain(message)
})

test('reports a string or null', async () => {
  const onValueChange = vi.fn()
  render(<Accordion defaultValue="a" onValueChange={onValueChange} children={[section('a')]} />)
  await press('a')
  await press('a')
  expect(values(onValueChange)).toEqual([null, 'a'])
})

test('renders one <div> with its class, or your own element with none', () => {
  const ref = createRef()
  const { rerender } = render(<Accordion ref={ref} id="faq" className="wide" />)
  expect(ref.current.outerHTML).toBe('<div id="faq" class="tk-accordion wide"></div>')
  rerender(<Accordion ref={ref} id="faq" render={(props) => <ul {...props} />} children={<li />} />)
  expect(ref.current.outerHTML).toBe('<ul id="faq"><li></li></ul>')
  rerender(<Accordion render={(props) => <ol ref={ref} {...props} />} />)
  expect(ref.current.localName).toBe('ol')
})

test.each([
  ['a group around it', (group, accordion, content) => group(accordion(content))],
  ['a group inside it', (group, accordion, content) => accordion(group(content))],
])('it and %s never see the items of the other', async (_, nest) => {
  const [onOpen, onSelect] = [vi.fn(), vi.fn()]
  const group = (it) => <ToggleGroup multiple name="n" onValueChange={onSelect} children={it} />
  const accordion = (it) => <Accordion multiple onValueChange={onOpen} children={it} />
  const content = (
    <>
      <ToggleGroup.All>All</ToggleGroup.All>
      <Accordion.Item value="a">
        <ToggleGroup.Checkbox value="a">Select</ToggleGroup.Checkbox>
        <Accordion.Trigger>a</Accordion.Trigger>
      </Accordion.Item>
      {section('b')}
    </>
  )
  render(<form>{nest(group, accordion, content)}</form>)
  for (const name of ['Select', 'All', 'b', 'All']) await press(name)
  expect([values(onOpen), values(onSelect)]).toEqual([[['b']], [['a'], [], ['a']]])
  expect([...new FormData(document.forms[0])]).toEqual([['n', 'a']])
  expect(expanded()).toBe('b')
})
