import { render, screen } from '@testing-library/react'
import { useEffect, useLayoutEffect, useState } from 'react'
import { createPortal } from 'react-dom'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, press } from '../support/browser'
import { takeLogs } from '../support/console.js'
import { inGroup } from '../support/parents.jsx'
import { hydrate, renderError, serverRender } from '../support/react'

const boxes = (values, propsOf) =>
  [...values].map((value) => (
    <ToggleGroup.Checkbox key={value} value={value} aria-label={value} {...propsOf?.(value)} />
  ))

const List = ({ page, ...props }) => (
  <form children={<ToggleGroup multiple name="n" {...props} children={boxes(page)} />} />
)
const sent = () => entries().sort().join(' ')

test('each value is submitted once, whichever page its row is on', async () => {
  const { rerender } = render(<List page="ab" defaultValue={['a', 'c']} />)
  await userEvent.click(screen.getByLabelText('b'))
  expect(sent()).toBe('n=a n=b n=c')
  rerender(<List page="cd" />)
  expect(sent()).toBe('n=a n=b n=c')
  await userEvent.click(screen.getByLabelText('c'))
  expect(sent()).toBe('n=a n=b')
})

test("the server's HTML submits what is checked, and hydration keeps it", async () => {
  const ui = <List page="abc" defaultValue={['a', 'b', 'z']} />
  const container = serverRender(ui)
  expect(sent()).toBe('n=a n=b n=z')
  for (const value of 'ac') screen.getByLabelText(value).click()
  expect(sent()).toBe('n=b n=c n=z')
  await hydrate(container, ui)
  expect(sent()).toBe('n=b n=c n=z')
  expect([...container.querySelectorAll('[data-on]')].map((it) => it.value)).toEqual(['b', 'c'])
})

test('a checkbox in a portal is submitted once', () => {
  render([
    <form key="form" id="far" />,
    <ToggleGroup key="group" multiple name="n" form="far" defaultValue={['a']}>
      {createPortal(boxes('a'), document.body)}
    </ToggleGroup>,
  ])
  expect(sent()).toBe('n=a')
})

test.each([
  ['a checkbox', (props) => <ToggleGroup.Checkbox {...props} readOnly />],
  ['a switch', (props) => <ToggleGroup.Item {...props} children={<Toggle.Switch readOnly />} />],
  [
    'a portal',
    (props) => createPortal(<ToggleGroup.Checkbox {...props} readOnly />, document.body),
  ],
])('All skips a read-only item, which is still submitted: %s', async (_, drawLocked) => {
  render(
    <form>
      <ToggleGroup multiple name="n" defaultValue={['a']}>
        <ToggleGroup.All aria-label="All" />
        {['a', 'b'].map((value) => (
          <div key={value}>{drawLocked({ value })}</div>
        ))}
        {boxes('c')}
      </ToggleGroup>
    </form>,
  )
  for (const expected of ['n=a n=c', 'n=a']) {
    await userEvent.click(screen.getByLabelText('All'))
    expect(sent()).toBe(expected)
  }
})

test('a child that filters the list reads each value once in its effects', async () => {
  const reads = []
  function Filtered() {
    const [isFiltered, setIsFiltered] = useState(false)
    useLayoutEffect(() => void reads.push(sent()), [isFiltered])
    useEffect(() => void reads.push(sent()), [isFiltered])
    return [
      <i key="i" onClick={() => setIsFiltered(!isFiltered)} children="Filter" />,
      ...boxes(isFiltered ? 'b' : 'ab'),
    ]
  }
  render(
    <form
      children={<ToggleGroup multiple name="n" defaultValue={['a', 'b']} children={<Filtered />} />}
    />,
  )
  reads.length = 0
  await press('Filter')
  await press('Filter')
  expect(reads).toEqual(Array(4).fill('n=a n=b'))
})

test('each checkbox is a tab stop', async () => {
  render(<List page="abc" />)
  screen.getByLabelText('a').focus()
  await userEvent.tab()
  expect(screen.getByLabelText('b')).toHaveFocus()
})

test('a change renders only the checkbox that it moves', async () => {
  const rendered = new Set()
  // clsx reads this object in each render of the checkbox.
  const countRenders = (value) => ({
    className: {
      get counted() {
        return rendered.add(value)
      },
    },
  })
  render(<ToggleGroup multiple defaultValue={['a']} children={boxes('abc', countRenders)} />)
  rendered.clear()
  await userEvent.click(screen.getByLabelText('b'))
  expect(rendered).toEqual(new Set('b'))
})

test('misuse gets a message that says how to fix it', () => {
  const checkbox = (props, group = { multiple: true }) =>
    inGroup(<ToggleGroup.Checkbox value="a" {...props} />, group)
  expect(renderError(checkbox({ value: 4 }))).toMatch(/<ToggleGroup.Checkbox>.*String\(4\)/)
  render(
    [{ checked: true }, { name: 'own' }].map((props, key) => (
      <div key={key}>{checkbox(props)}</div>
    )),
  )
  render(checkbox({}, {}))
  expect(takeLogs()).toEqual([
    expect.stringContaining('`checked` and `defaultChecked` are ignored'),
    expect.stringContaining('Put it on <ToggleGroup>'),
    expect.stringContaining('Add `multiple`'),
  ])
})
