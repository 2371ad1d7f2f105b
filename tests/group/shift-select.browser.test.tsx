import { render, screen } from '@testing-library/react'
import { useState } from 'react'
import { Field, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { addCss, entries, press, settle } from '../support/browser'
import { takeLogs } from '../support/console.js'

const SHIFT = { modifiers: ['Shift'] }
const box = (value) => document.querySelector(`[type=checkbox][value=${value}]`)
const text = (value) => screen.getByText(`Row ${value}`)
const ticked = () => [...document.querySelectorAll(':checked')].map((it) => it.value).join('')

const kitLabel = (props) => (
  <ToggleGroup.Checkbox {...props}>Row {props.value}</ToggleGroup.Checkbox>
)

function List({
  rows = 'abcde',
  rowProps = {},
  label = kitLabel,
  isControlled,
  onValueChange,
  ...props
}) {
  const [value, setValue] = useState(props.defaultValue ?? [])
  function handleChange(next) {
    onValueChange?.(next.toSorted().join(''))
    setValue(next)
  }
  return (
    <form>
      <ToggleGroup
        multiple
        shiftSelect
        name="x"
        value={isControlled ? value : undefined}
        onValueChange={handleChange}
        {...props}
      >
        {[...rows].map((row) => {
          const { hidden, ...itemProps } = rowProps[row] ?? {}
          return <div key={row} hidden={hidden} children={label({ value: row, ...itemProps })} />
        })}
      </ToggleGroup>
    </form>
  )
}

const onText = (label) => ({
  label,
  plain: (value) => userEvent.click(text(value)),
  shifted: (value) => userEvent.click(text(value), SHIFT),
})

const PRESSES = {
  'the box': {
    plain: (value) => userEvent.click(box(value)),
    shifted: (value) => userEvent.click(box(value), SHIFT),
  },
  "the kit's label": onText(kitLabel),
  'a Field': onText((props) => (
    <Field label={`Row ${props.value}`} children={<ToggleGroup.Checkbox {...props} />} />
  )),
  'a label beside the box': onText((props) => (
    <>
      <ToggleGroup.Checkbox id={props.value} {...props} />
      <label htmlFor={props.value}>Row {props.value}</label>
    </>
  )),
  Space: {
    plain: (value) => (box(value).focus(), userEvent.keyboard(' ')),
    shifted: (value) => (box(value).focus(), userEvent.keyboard('{Shift>} {/Shift}')),
  },
}

describe.each(Object.entries(PRESSES))('with Shift, %s', (_, { label, plain, shifted }) => {
  test.each([[false], [true]])(
    'sets a range in one change (controlled: %s)',
    async (isControlled) => {
      const onValueChange = vi.fn()
      render(<List {...{ label, isControlled, onValueChange }} />)
      await plain('b')
      await shifted('e')
      expect(ticked()).toBe('bcde')
      expect(box('e')).toHaveFocus()
      expect(getSelection().toString()).toBe('')
      await shifted('c')
      await plain('e')
      await settle()
      expect(onValueChange.mock.calls).toEqual([['b'], ['bcde'], ['b'], ['be']])
      expect([ticked(), entries()]).toEqual(['be', ['x=b', 'x=e']])
    },
  )

  test('does nothing if the app cancels it, and leaves the range to start where it did', async () => {
    const rowProps = { e: { onClick: (event) => event.preventDefault() } }
    render(<List {...{ label, rowProps }} />)
    await plain('a')
    await shifted('e')
    await expect.poll(ticked).toBe('a')
    await shifted('c')
    expect(ticked()).toBe('abc')
  })
})

const { plain, shifted } = PRESSES['the box']

test.each([
  ['disabled', { disabled: true }],
  ['read-only', { readOnly: true }],
  ['hidden', { hidden: true }],
])('a range passes over a %s box, on or off', async (_, state) => {
  render(<List defaultValue={['d']} rowProps={{ b: state, d: state }} />)
  await plain('a')
  await shifted('e')
  expect(ticked()).toBe('acde')
  await shifted('a')
  expect(ticked()).toBe('d')
})

test.each([
  ['input[value=b] { visibility: hidden }'],
  ['input[value=b] { display: none }'],
  ['label { display: contents }'],
])('a range has every row that shows, under %s', async (css) => {
  addCss(css)
  render(<List />)
  await plain('a')
  await shifted('c')
  expect(ticked()).toBe('abc')
})

test('`true` follows the order on the page', async () => {
  const { rerender } = render(<List />)
  await plain('a')
  rerender(<List rows="bdaec" />)
  await shifted('c')
  expect(ticked()).toBe('aec')
})

test('an array gives the order, and covers rows that are not rendered', async () => {
  const onValueChange = vi.fn()
  const ui = (rows) => <List {...{ rows, onValueChange }} shiftSelect={[...'azbycx']} />
  const { rerender } = render(ui('ab'))
  await plain('a')
  rerender(ui('cx'))
  await shifted('c')
  expect(onValueChange).toHaveBeenLastCalledWith('abcyz')
  expect(entries()).toHaveLength(5)
})

test.each([
  ['there was no earlier press', undefined, {}, 'd'],
  ['that row has left the page', 'a', { rows: 'bcde' }, 'ad'],
  ['that row has left the array', 'a', { shiftSelect: [...'bcde'] }, 'ad'],
  ['the prop is off', 'a', { shiftSelect: false }, 'ad'],
])('it is a plain press if %s', async (_, first, props, expected) => {
  const onValueChange = vi.fn()
  const { rerender } = render(<List onValueChange={onValueChange} />)
  if (first) await plain(first)
  rerender(<List onValueChange={onValueChange} {...props} />)
  await shifted('d')
  expect(onValueChange).toHaveBeenLastCalledWith(expected)
})

test.each([
  ['All has cleared the list', (press) => press('All').then(() => press('All')), 'e'],
  ['a reset has cleared the list', (press) => press('Reset'), 'e'],
  ['the list has changed, but not that box', (press) => press('Add c'), 'abcde'],
])('after %s, a Shift-click ticks the right rows', async (_, change, expected) => {
  const withActions = ({ children, ...props }) => (
    <div {...props}>
      <ToggleGroup.All>All</ToggleGroup.All>
      <ToggleGroup.All values={['c']}>Add c</ToggleGroup.All>
      <button type="reset">Reset</button>
      {children}
    </div>
  )
  render(<List render={withActions} />)
  await plain('a')
  await change(press)
  await shifted('e')
  expect(entries().join('').replaceAll('x=', '')).toBe(expected)
})

test('a box that the app has ticked again starts no range that unticks', async () => {
  const ui = (value) => <List value={[...value]} onValueChange={onValueChange} />
  const onValueChange = vi.fn()
  const { rerender } = render(ui('abcde'))
  await plain('a')
  rerender(ui('abcde'))
  await shifted('c')
  expect(onValueChange).toHaveBeenLastCalledWith('abde')
})

test('each list has its own last press', async () => {
  render([<List key="1" rows="abc" />, <List key="2" rows="xyz" />])
  await plain('a')
  await shifted('z')
  await shifted('c')
  expect(ticked()).toBe('abcz')
})

test("only the pressed box's onChange is called, and the form is current in onValueChange", async () => {
  const calls = []
  const onChange = ({ target }) => calls.push(target.value)
  const rowProps = { a: { onChange }, b: { onChange }, c: { onChange } }
  render(<List rowProps={rowProps} onValueChange={() => calls.push(entries())} />)
  await plain('a')
  await shifted('c')
  expect(calls).toEqual(['a', ['x=a'], 'c', ['x=a', 'x=b', 'x=c']])
})

test('a button in a label keeps its Shift-click', async () => {
  const onClick = vi.fn()
  const label = (props) => (
    <ToggleGroup.Checkbox {...props}>
      Row {props.value} <button type="button" onClick={onClick} children={`Open ${props.value}`} />
    </ToggleGroup.Checkbox>
  )
  render(<List label={label} />)
  await plain('a')
  await userEvent.click(screen.getByText('Open c'), SHIFT)
  expect([ticked(), onClick.mock.calls.length]).toEqual(['a', 1])
})

test('misuse warns, and a group of one value keeps one', async () => {
  render(<List multiple={false} defaultValue={[]} shiftSelect={[1, 2]} />)
  expect(takeLogs()).toEqual(
    expect.arrayContaining([
      expect.stringContaining('without `multiple`'),
      expect.stringContaining('write String(1)'),
    ]),
  )
  await press('Row a')
  await shifted('c')
  expect(ticked()).toBe('c')
})
