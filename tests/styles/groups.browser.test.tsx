// The look of a group follows from its class, and released markup keeps its look without one.
import { render, screen } from '@testing-library/react'
import { Checkbox, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { addCss } from '../support/browser'

const ON_COLOUR = 'rgb(79, 99, 230)'
const boxOf = (element) => element.getBoundingClientRect()
const labels = () => [...document.querySelectorAll('label')]
const styleOf = (selector) => getComputedStyle(document.querySelector(selector))

/** Whether the two labels share a row or a column, with room between them. */
function getFlow() {
  const [first, second] = labels().map(boxOf)
  if (first.top === second.top && first.right < second.left) return 'row'
  const [upper, lower] = [...document.querySelectorAll('input')].map(boxOf)
  return first.left === second.left && upper.bottom < lower.top && 'column'
}

const kitLabel = (Part, value) => <Part key={value} value={value} children={value} />
const ownLabel = (className) =>
  function OwnLabel(Part, value, text = value) {
    return (
      <label key={value} className={className}>
        <Part value={value} /> {text}
      </label>
    )
  }

function renderGroup(Part, label, { width = 400, wrap = (it) => it, ...props }) {
  const children = wrap(['a', 'b'].map((value) => label(Part, value)))
  render(<ToggleGroup single defaultValue="a" style={{ width }} {...props} children={children} />)
}

describe.each([
  ['radios', ToggleGroup.Radio],
  ['checkboxes', ToggleGroup.Checkbox],
])('%s', (_, Part) => {
  test.each([
    ['directly in the group', {}, 'column'],
    ['in one wrapper', { wrap: (children) => <div children={children} /> }, 'column'],
    [
      'beside a button',
      { wrap: (it) => [...it, <ToggleGroup.Button key="c" value="c" />] },
      'column',
    ],
    ['in a horizontal group', { orientation: 'horizontal' }, 'row'],
  ])("the kit's labels %s make a list", (_, props, flow) => {
    renderGroup(Part, kitLabel, props)
    expect([getFlow(), styleOf('input').opacity]).toEqual([flow, '1'])
  })

  describe.each([
    ["the kit's labels", kitLabel],
    ["the app's labels", ownLabel()],
    ["the app's labels with a class", ownLabel('mine')],
  ])('in %s', (_, label) => {
    test.each([
      ['tk-list', {}, 'column', '1'],
      ['tk-list', { orientation: 'horizontal' }, 'row', '1'],
      ['tk-cards', {}, 'row', '1'],
      ['tk-cards', { width: 320 }, 'column', '1'],
      ['tk-cards', { orientation: 'vertical' }, 'column', '1'],
      ['tk-cards', { style: { width: 400, gridTemplateColumns: '1fr' } }, 'column', '1'],
      ['tk-segments', {}, 'row', '0'],
      ['tk-segments', { orientation: 'vertical' }, 'column', '0'],
    ])('%s with %j is a %s', (className, props, flow, opacity) => {
      renderGroup(Part, label, { className, ...props })
      expect([getFlow(), styleOf('input').opacity]).toEqual([flow, opacity])
    })

    test.each([
      ['tk-cards', 'borderTopColor'],
      ['tk-segments', 'backgroundColor'],
    ])('%s marks the chosen one', (className, property) => {
      renderGroup(Part, label, { className })
      const isMarked = labels().map((it) => getComputedStyle(it)[property] === ON_COLOUR)
      expect(isMarked).toEqual([true, false])
    })
  })
})

test.each([
  ['radios are segments', ToggleGroup.Radio, {}, 'row', '0'],
  ['checkboxes are a column', ToggleGroup.Checkbox, { orientation: 'horizontal' }, 'column', '1'],
])("with no class, the app's labels of %s", (_, Part, props, flow, opacity) => {
  renderGroup(Part, ownLabel(), props)
  expect([getFlow(), styleOf('input').opacity]).toEqual([flow, opacity])
})

test("the click area of the app's label ends with its text", () => {
  renderGroup(ToggleGroup.Checkbox, ownLabel(), {})
  expect(boxOf(labels()[0]).width).toBeLessThan(50)
})

test("a border on the app's label of one span keeps the control inside", () => {
  addCss('label { border: 1px solid; padding: 8px }')
  renderGroup(ToggleGroup.Checkbox, (Part, value) => ownLabel()(Part, value, <span>a</span>), {})
  expect(boxOf(document.querySelector('input')).left - boxOf(labels()[0]).left).toBe(9)
})

test("only an item's trigger and panel get the accordion look", () => {
  const disclosure = (
    <>
      <Toggle.Trigger>More</Toggle.Trigger>
      <Toggle.Panel>Text</Toggle.Panel>
    </>
  )
  const read = (children) => {
    const { unmount } = render(<ToggleGroup style={{ width: 400 }} children={children} />)
    const look = [
      styleOf('.tk-group').rowGap,
      boxOf(screen.getByText('More')).width === 400,
      styleOf('.tk-panel').paddingLeft,
    ]
    unmount()
    return look
  }
  expect(read(<ToggleGroup.Item value="a" children={disclosure} />)).toEqual(['0px', true, '8px'])
  expect(read(<Toggle children={disclosure} />)).toEqual(['8px', false, '0px'])
  const nested = <ToggleGroup.Item value="a" children={<Toggle children={disclosure} />} />
  expect(read(nested)).toEqual(['8px', false, '0px'])
})

test.each([
  ['a checkbox', <Checkbox key="" />],
  ['a ticked one', <Checkbox key="" defaultChecked />],
  ['a mixed one', <Checkbox key="" indeterminate />],
  ['a read-only one', <Checkbox key="" defaultChecked readOnly />],
  [
    'a radio',
    <ToggleGroup key="" defaultValue={['a']} children={<ToggleGroup.Radio value="a" />} />,
  ],
])('%s scrolls under a sticky header', (_, control) => {
  render(
    <div data-testid="scroller" style={{ height: 100, overflow: 'auto' }}>
      <header style={{ position: 'sticky', top: 0, height: 40 }} />
      <div style={{ height: 300 }}>{control}</div>
    </div>,
  )
  screen.getByTestId('scroller').scrollTop = 35
  const { x, y } = boxOf(document.querySelector('input'))
  for (const offset of [3, 10, 12]) {
    expect(document.elementFromPoint(x + offset, y + 12).localName).toBe('header')
  }
})

test('a disabled checkbox scrolls under a sticky header that has a z-index', () => {
  render(
    <div data-testid="scroller" style={{ height: 100, overflow: 'auto' }}>
      <header style={{ position: 'sticky', top: 0, height: 40, zIndex: 1 }} />
      <div style={{ height: 300 }} children={<Checkbox defaultChecked disabled />} />
    </div>,
  )
  screen.getByTestId('scroller').scrollTop = 35
  const { x, y } = boxOf(screen.getByRole('checkbox'))
  expect(document.elementFromPoint(x + 12, y + 12).localName).toBe('header')
})

test("a disabled label's text scrolls under a sticky header", () => {
  render(
    <div data-testid="scroller" style={{ height: 100, overflow: 'auto' }}>
      <header style={{ position: 'sticky', top: 0, height: 40 }} />
      <div style={{ height: 300 }} children={<Checkbox disabled children="Text" />} />
    </div>,
  )
  screen.getByTestId('scroller').scrollTop = 35
  const { x, y } = boxOf(screen.getByText('Text'))
  expect(document.elementFromPoint(x + 5, y + 12).localName).toBe('header')
})

test('a chosen card fades when it is disabled', () => {
  renderGroup(ToggleGroup.Radio, kitLabel, { className: 'tk-cards', disabled: true })
  expect(styleOf('label').borderTopColor).toMatch(/\/ 0\.45\)$/)
})

test('a segment for All looks different when it is off, mixed and on', () => {
  const looks = [[], ['a'], ['a', 'b']].map((value) => {
    const { unmount } = render(
      <ToggleGroup multiple defaultValue={value} className="tk-segments">
        <ToggleGroup.All values={['a', 'b']}>All</ToggleGroup.All>
      </ToggleGroup>,
    )
    const { backgroundColor } = styleOf('label')
    unmount()
    return backgroundColor
  })
  expect(new Set(looks).size).toBe(3)
})

describe.each([
  ['a switch', 'input', (on, state) => <Switch defaultChecked={on} {...state} />],
  ['a checkbox', 'input', (on, state) => <Checkbox defaultChecked={on} {...state} />],
  [
    'a button',
    'button',
    (on, state) => <Toggle defaultOn={on} {...state} children={<Toggle.Button children="a" />} />,
  ],
  [
    'a radio',
    'input',
    (on, state) => (
      <ToggleGroup
        defaultValue={on ? ['a'] : []}
        {...state}
        children={kitLabel(ToggleGroup.Radio, 'a')}
      />
    ),
  ],
])('%s', (_, selector, draw) => {
  test.each([false, true])('looks different when it is read-only (on: %s)', (on) => {
    const looks = [{}, { readOnly: true }, { disabled: true }].map((state) => {
      const { unmount } = render(draw(on, state))
      const { backgroundColor, borderTopColor, boxShadow, opacity } = styleOf(selector)
      unmount()
      return [backgroundColor, borderTopColor, boxShadow, opacity].join()
    })
    expect(new Set(looks).size).toBe(3)
  })
})
