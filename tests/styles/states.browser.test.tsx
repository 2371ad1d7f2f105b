// Disabled and read-only controls, with the default look and under an app's own CSS.
import { render } from '@testing-library/react'
import { Checkbox, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { addCss } from '../support/browser'
import { contrast, paint } from './colours.js'

const groupOf = (part, className) =>
  function InGroup({ on, ...state }) {
    const defaultValue = on ? ['a'] : []
    return <ToggleGroup multiple {...{ className, defaultValue }} {...state} children={part} />
  }

const toggleOf = (part) =>
  function InToggle({ on, ...state }) {
    return <Toggle defaultOn={on} {...state} children={part} />
  }

const button = <ToggleGroup.Button value="a">Bold</ToggleGroup.Button>
const BUTTONS = [
  ['a button', toggleOf(<Toggle.Button>Mute</Toggle.Button>)],
  ["a group's button", groupOf(button)],
  ['a button in segments', groupOf(button, 'tk-segments')],
]

const INPUTS = [
  ['a switch', ({ on, ...state }) => <Switch defaultChecked={on} {...state} />],
  ['a checkbox', ({ on, ...state }) => <Checkbox defaultChecked={on} {...state} />],
  ["a group's checkbox", groupOf(<ToggleGroup.Checkbox value="a" />)],
  ['All', groupOf(<ToggleGroup.All values={['a']} />)],
  [
    'a radio',
    ({ on, ...state }) => (
      <ToggleGroup defaultValue={on ? ['a'] : []} {...state}>
        <ToggleGroup.Radio value="a" />
      </ToggleGroup>
    ),
  ],
]

const INPUTS_AND_BUTTONS = [
  ...INPUTS,
  ...BUTTONS,
  ['a button that is a switch', toggleOf(<Toggle.Button />)],
]

const styleOf = (element) =>
  getComputedStyle(render(element).container.querySelector('input, button'))

describe.each(INPUTS_AND_BUTTONS)('%s', (_, Control) => {
  test("fades when it is disabled, even in the app's own colours", () => {
    addCss('input, button { border-color: green; background-color: green }')
    expect(styleOf(<Control on disabled />).opacity).toBe('0.45')
  })

  test.each([
    [false, 'rgb(115, 115, 125)'],
    [true, 'rgb(79, 99, 230)'],
  ])('keeps a read-only edge where the app removes outlines (on: %s)', (on, colour) => {
    addCss('input, button { outline: none }')
    const { borderTop, boxShadow } = styleOf(<Control on={on} readOnly />)
    const edges = [`1px solid ${colour}`, `${colour} 0px 0px 0px 1px inset`]
    expect(edges.some((edge) => `${borderTop} ${boxShadow}`.includes(edge))).toBe(true)
  })

  test('keeps its size when it is read-only', () => {
    const sizeOf = ({ width, height }) => [width, height]
    expect(sizeOf(styleOf(<Control on readOnly />))).toEqual(sizeOf(styleOf(<Control on />)))
  })
})

describe.each(BUTTONS)('%s that is read-only', (_, Button) => {
  test.each([
    ['white', '#18181b'],
    ['#18181b', '#e4e4e7'],
  ])('has 3:1 between on and off, and readable text, on %s', (page, text) => {
    addCss(`body { color: ${text} }`)
    const [off, on] = [false, true].map((isOn) => {
      const element = render(<Button on={isOn} readOnly />).container.querySelector('button')
      const { backgroundColor, color } = getComputedStyle(element)
      const behind = getComputedStyle(element.parentElement).backgroundColor
      return { fill: paint(page, behind, backgroundColor), text: paint(color) }
    })
    expect(contrast(on.fill, off.fill)).toBeGreaterThanOrEqual(3)
    expect(contrast(on.fill, on.text)).toBeGreaterThanOrEqual(4.5)
    expect(contrast(off.fill, off.text)).toBeGreaterThanOrEqual(4.5)
  })
})

test.each([
  ['checkbox', <ToggleGroup.Checkbox key="" value="a" children="Text" />],
  ['radio', <ToggleGroup.Radio key="" value="a" children="Text" />],
  ['switch', <ToggleGroup.Item key="" value="a" children={<Toggle.Switch children="Text" />} />],
])('a disabled %s fades in an invalid group, and stays unseen in a segment', (_, part) => {
  const group = (className) => (
    <ToggleGroup single disabled aria-invalid className={className} children={part} />
  )
  expect(styleOf(group('tk-list')).opacity).toBe('0.45')
  expect(styleOf(group('tk-cards')).opacity).toBe('0.45')
  expect(styleOf(group('tk-segments')).opacity).toBe('0')
})
