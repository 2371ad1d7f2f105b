import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createRef, Suspense, useState } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { takeLogs } from '../support/console.js'
import { inGroup } from '../support/parents.jsx'
import { createSuspender, hydrate, renderError, serverRender, values } from '../support/react'

const buttons = (disabled) =>
  [...'abc'].map((value) => (
    <ToggleGroup.Button key={value} value={value} disabled={value === disabled} children={value} />
  ))
const pressed = () => screen.queryAllByRole('button', { pressed: true }).map((it) => it.value)
const all = () => screen.getByRole('checkbox')
async function click(names) {
  for (const name of names) await userEvent.click(screen.getByRole('button', { name }))
}

function Owned({ defaultValue = [], onValueChange, ...props }) {
  const [value, setValue] = useState(defaultValue)
  const change = (next) => (onValueChange?.(next), setValue(next))
  return <ToggleGroup {...props} value={value} onValueChange={change} />
}

describe.each([
  ['uncontrolled', ToggleGroup],
  ['controlled', Owned],
])('%s', (_, Group) => {
  test.each([
    [{}, 'abb', [['a'], ['b'], []]],
    [{ keepOne: true }, 'aabb', [['a'], ['b']]],
    [{ multiple: true }, 'cac', [['c'], ['c', 'a'], ['a']]],
    [{ multiple: true, keepOne: true }, 'abab', [['a'], ['a', 'b'], ['b']]],
    [{ disabled: true }, 'a', []],
    [{ readOnly: true }, 'a', []],
  ])('%j, clicking %s', async (props, clicks, reports) => {
    const onValueChange = vi.fn()
    render(<Group {...props} onValueChange={onValueChange} children={buttons()} />)
    await click(clicks)
    expect(values(onValueChange)).toEqual(reports)
    expect(pressed()).toEqual(reports.at(-1) ?? [])
  })

  test('calls in a batch, and from inside the callback, build on each other in order', () => {
    const items = {}
    const log = []
    function onValueChange(value) {
      if (log.length === 0) [items.a.turnOff, items.b.toggle].forEach((action) => action())
      log.push(value.join(''))
    }
    render(
      <Group multiple onValueChange={onValueChange}>
        {[...'abc'].map((value) => (
          <ToggleGroup.Item key={value} value={value} render={(api) => void (items[value] = api)} />
        ))}
      </Group>,
    )
    act(() => [items.a, items.c].forEach((item) => item.toggle()))
    expect(log).toEqual(['a', '', 'b', 'bc'])
  })

  test('All is off, mixed or on, and leaves disabled items alone', async () => {
    const onValueChange = vi.fn()
    render(
      <Group multiple defaultValue={['c']} onValueChange={onValueChange}>
        <ToggleGroup.All />
        {buttons('c')}
      </Group>,
    )
    expect(all()).toMatchObject({ checked: false, indeterminate: false })
    await click('a')
    expect(all()).toBePartiallyChecked()
    await userEvent.click(all())
    expect(all()).toMatchObject({ checked: true, indeterminate: false })
    await userEvent.click(all())
    expect(values(onValueChange)).toEqual([['c', 'a'], ['c', 'a', 'b'], ['c']])
  })
})

test('after the owner ignores a change, the next starts from the prop', async () => {
  const onValueChange = vi.fn()
  render(
    <ToggleGroup multiple value={['a']} onValueChange={onValueChange}>
      <ToggleGroup.All />
      {buttons()}
    </ToggleGroup>,
  )
  await click('bc')
  await userEvent.click(all())
  expect(values(onValueChange).map((value) => value.join(''))).toEqual(['ab', 'ac', 'abc'])
  expect(pressed()).toEqual(['a'])
  expect(all()).toBePartiallyChecked()
})

test('All follows items that come and go, and keepOne holds against it', async () => {
  const ui = (count) => (
    <ToggleGroup multiple keepOne defaultValue={['a', 'b']}>
      <ToggleGroup.All />
      {buttons().slice(0, count)}
    </ToggleGroup>
  )
  const { rerender } = render(ui(3))
  expect(all()).toBePartiallyChecked()
  rerender(ui(2))
  expect(all()).toBeChecked()
  await userEvent.click(all())
  expect(pressed()).toEqual(['a'])
})

test('is one element with role="group", which gets the ref, the class and native props', () => {
  const ref = createRef()
  const { container } = render(<ToggleGroup ref={ref} className="mine" aria-label="Style" />)
  expect([...container.querySelectorAll('*')]).toEqual([ref.current])
  expect(screen.getByRole('group', { name: 'Style' })).toHaveClass('tk-group', 'mine')
})

test("the server's HTML has one tab stop and the form's entries, and hydrates", async () => {
  const Wrapped = () => buttons('a')
  const ui = (
    <form>
      <ToggleGroup multiple name="n" defaultValue={['c', 'b', 'c']} children={<Wrapped />} />
    </form>
  )
  const container = serverRender(ui)
  const read = () => [
    screen.getAllByRole('button').map((button) => button.tabIndex),
    new FormData(container.firstChild).getAll('n'),
  ]
  const expected = [
    [-1, 0, -1],
    ['c', 'b'],
  ]
  expect(read()).toEqual(expected)
  await hydrate(container, ui)
  expect(read()).toEqual(expected)
})

test('a click on All before hydration sets every item', async () => {
  const onValueChange = vi.fn()
  const ui = (
    <ToggleGroup multiple onValueChange={onValueChange}>
      <ToggleGroup.All />
      {buttons()}
    </ToggleGroup>
  )
  const container = serverRender(ui)
  all().click()
  await hydrate(container, ui)
  expect(values(onValueChange)).toEqual([['a', 'b', 'c']])
  expect(all()).toBeChecked()
})

test('of 1,000 items, each mounts in one pass and only the changed ones render again', async () => {
  const rendered = []
  const draw = (value) => () => (rendered.push(value), (<Toggle.Button>{value}</Toggle.Button>))
  render(
    <ToggleGroup defaultValue={['1']}>
      {Array.from({ length: 1000 }, (_, at) => (
        <ToggleGroup.Item key={at} value={String(at)} render={draw(at)} />
      ))}
    </ToggleGroup>,
  )
  // StrictMode renders everything twice.
  expect(rendered.splice(0)).toHaveLength(2000)
  await userEvent.click(screen.getByText('500'))
  expect(new Set(rendered)).toEqual(new Set([1, 500]))
})

test('misuse gets a message that says how to fix it', () => {
  const errorOf = (child) => renderError(inGroup(child))
  expect(renderError(<ToggleGroup.Item value="a" />)).toContain('must be inside <ToggleGroup>')
  expect(renderError(<ToggleGroup defaultValue="bold" />)).toContain("Write ['bold']")
  expect(errorOf(<ToggleGroup.All />)).toContain('needs `multiple`')
  expect(errorOf(<ToggleGroup.Item value={1} />)).toContain('`value` that is a string')
})

test.each([
  [{ children: [buttons(), buttons()[0]] }, /Two items .* "a"/],
  [{ value: [] }, /without `onValueChange`/],
  [{ defaultValue: ['a', 'b'] }, /Add `multiple`/],
])('warns of misuse %#', (props, message) => {
  const { children = [], ...rest } = props
  render(
    <ToggleGroup {...rest}>
      {children[0]}
      {children[1]}
    </ToggleGroup>,
  )
  expect(takeLogs()).toEqual([expect.stringMatching(message)])
})

test('defaultValue={null} is empty', async () => {
  render(<ToggleGroup multiple defaultValue={null} children={buttons()} />)
  await click('a')
  expect(pressed()).toEqual(['a'])
})

test.each([
  ['toolbar', 'vertical'],
  ['group', null],
])('a vertical %s has the aria-orientation %s', (role, expected) => {
  render(<ToggleGroup role={role} orientation="vertical" />)
  expect(screen.getByRole(role).getAttribute('aria-orientation')).toBe(expected)
})

test('items that are replaced under Suspense are forgotten', async () => {
  const { Slow, resolve } = createSuspender()
  const onValueChange = vi.fn()
  const items = (names) => [...names].map((it) => <ToggleGroup.Button key={it} value={it} />)
  const ui = (content) => (
    <ToggleGroup multiple onValueChange={onValueChange}>
      <ToggleGroup.All />
      <Suspense>{content}</Suspense>
    </ToggleGroup>
  )
  render(ui(items('ab'))).rerender(ui(<Slow children={items('cd')} />))
  await resolve()
  await userEvent.click(all())
  expect(values(onValueChange)).toEqual([['c', 'd']])
})

test('with `values`, All covers exactly those, less the disabled, and several make a tree', async () => {
  const onValueChange = vi.fn()
  const ui = (
    <ToggleGroup multiple defaultValue={['x', 'y']} onValueChange={onValueChange}>
      {['abcxy', 'xy', 'ac'].map((covered) => (
        <ToggleGroup.All key={covered} values={[...covered]} />
      ))}
      {buttons('c')}
    </ToggleGroup>
  )
  const boxes = () => screen.getAllByRole('checkbox')
  const states = () => boxes().map((box) => ('mixed' in box.dataset ? 'mixed' : box.checked))
  const container = serverRender(ui)
  expect(states()).toEqual(['mixed', true, false])
  await hydrate(container, ui)
  await userEvent.click(boxes()[2])
  expect(states()).toEqual(['mixed', true, true])
  await userEvent.click(boxes()[0])
  await userEvent.click(boxes()[1])
  expect(states()).toEqual(['mixed', false, true])
  expect(values(onValueChange).map((value) => value.join(''))).toEqual(['xya', 'xyab', 'ab'])
})

test('radios under a boundary that hydrates late cause no mismatch, and have one entry', async () => {
  const { Slow, resolve } = createSuspender()
  const ui = (Wrap) => (
    <form>
      <ToggleGroup name="n" defaultValue={['a']}>
        <Suspense children={<Wrap children={<ToggleGroup.Radio value="a" />} />} />
      </ToggleGroup>
    </form>
  )
  const container = serverRender(ui(({ children }) => children))
  const sent = () => new FormData(container.firstChild).getAll('n')
  expect(sent()).toEqual(['a'])
  await hydrate(container, ui(Slow))
  expect(sent()).toEqual(['a'])
  await resolve()
  expect(sent()).toEqual(['a'])
})

test('the section that keepOne holds open says that it cannot be closed', async () => {
  render(
    <ToggleGroup keepOne defaultValue={['a']}>
      {[...'ab'].map((it) => (
        <ToggleGroup.Item key={it} value={it} children={<Toggle.Trigger children={it} />} />
      ))}
    </ToggleGroup>,
  )
  const locked = () => screen.getAllByRole('button').map((it) => it.getAttribute('aria-disabled'))
  expect(locked()).toEqual(['true', null])
  await click('b')
  expect(locked()).toEqual([null, 'true'])
})

test('misused radios and values get a message', () => {
  const errorOf = (child) => renderError(inGroup(child, { multiple: true }))
  expect(errorOf(<ToggleGroup.Radio value="a" />)).toContain('Remove `multiple`')
  expect(errorOf(<ToggleGroup.All values={[1]} />)).toContain('array of strings')
})

test('a change renders only the radios that it moves', async () => {
  const rendered = new Set()
  // A radio has no children to count with, and clsx reads this object in each of its renders.
  const radio = (value) => (
    <ToggleGroup.Radio
      key={value}
      value={value}
      className={{
        get counted() {
          return rendered.add(value)
        },
      }}
    />
  )
  render(<ToggleGroup defaultValue={['a']} children={[...'abcd'].map(radio)} />)
  rendered.clear()
  await userEvent.click(screen.getAllByRole('radio')[1])
  expect(rendered).toEqual(new Set('ab'))
})
