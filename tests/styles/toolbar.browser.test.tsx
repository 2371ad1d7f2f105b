import { render, screen } from '@testing-library/react'
import { Toggle, ToggleGroup, Toolbar } from 'toggle-kit'
import { expect, test } from 'vitest'

const boxOf = (text) => screen.getByText(text).getBoundingClientRect()

const Example = (props) => (
  <Toolbar {...props}>
    <button className="tk-button">One</button>
    <hr />
    <ToggleGroup multiple>
      <ToggleGroup.Button value="a">Two</ToggleGroup.Button>
      <ToggleGroup.Button value="b">Three</ToggleGroup.Button>
    </ToggleGroup>
  </Toolbar>
)

test.each([
  ['horizontal', 'top', 'width', 'height'],
  ['vertical', 'left', 'height', 'width'],
])('a %s toolbar is one line, with a rule across it', (orientation, edge, thin, long) => {
  render(<Example orientation={orientation} />)
  expect(new Set(['One', 'Two', 'Three'].map((text) => boxOf(text)[edge])).size).toBe(1)
  const rule = screen.getByRole('separator').getBoundingClientRect()
  expect(rule[thin]).toBeCloseTo(1, 0)
  expect(rule[long]).toBeGreaterThan(20)
})

test('a row wraps, and `hidden` hides it', () => {
  const { rerender } = render(<Example style={{ width: 180 }} />)
  expect(boxOf('Three').top).toBeGreaterThan(boxOf('One').bottom)
  rerender(<Example hidden />)
  expect(screen.getByText('One')).not.toBeVisible()
})

test('a row that may not wrap scrolls, and its buttons keep their size', () => {
  const read = () => ['One', 'Two', 'Three'].map((text) => [boxOf(text).left, boxOf(text).width])
  const { rerender } = render(<Example />)
  const before = read()
  rerender(<Example style={{ width: 170, flexWrap: 'nowrap', overflowX: 'auto' }} />)
  expect(read()).toEqual(before)
  expect(screen.getByRole('toolbar').scrollWidth).toBeGreaterThan(170)
})

test('only a plain button, in a toolbar, fades for aria-disabled', () => {
  const plain = (text) => <button className="tk-button" aria-disabled="true" children={text} />
  render(
    <>
      <Toolbar>
        {plain('Inside')}
        <Toggle readOnly children={<Toggle.Button>Read-only</Toggle.Button>} />
      </Toolbar>
      {plain('Outside')}
    </>,
  )
  const opacityOf = (text) => getComputedStyle(screen.getByText(text)).opacity
  expect(['Inside', 'Read-only', 'Outside'].map(opacityOf)).toEqual(['0.45', '1', '1'])
})

test('a panel opens under the row, and moves no control', () => {
  const ui = (on) => (
    <Toolbar>
      <Toggle on={on} readOnly>
        <Toggle.Trigger>More</Toggle.Trigger>
        <Toggle.Panel>Content</Toggle.Panel>
      </Toggle>
      <button className="tk-button">Last</button>
    </Toolbar>
  )
  const read = () => ['More', 'Last'].map((text) => [boxOf(text).left, boxOf(text).top])
  const { rerender } = render(ui(false))
  const before = read()
  rerender(ui(true))
  expect(read()).toEqual(before)
  expect(boxOf('Content').bottom).toBeGreaterThanOrEqual(boxOf('Last').bottom)
})

test('in a row that may not wrap, a long label wraps its text to fit', () => {
  render(
    <Toolbar style={{ width: 260, flexWrap: 'nowrap' }}>
      <Toggle children={<Toggle.Switch>Show the archived projects of all teams</Toggle.Switch>} />
      <button className="tk-button">Filter</button>
    </Toolbar>,
  )
  const { scrollWidth, clientWidth } = screen.getByRole('toolbar')
  expect(scrollWidth).toBe(clientWidth)
})
