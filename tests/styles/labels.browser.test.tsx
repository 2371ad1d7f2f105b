// Where a label's control, text and icon stand, in the kit's labels and in the app's own.
import { cleanup, render, screen } from '@testing-library/react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { addCss } from '../support/browser'

const find = (selector) => document.querySelector(selector)
const boxOf = (selector) => find(selector).getBoundingClientRect()
const middleOf = ({ top, bottom }) => (top + bottom) / 2

function textBoxOf(node) {
  const range = document.createRange()
  range.selectNode(node)
  return range.getBoundingClientRect()
}

function ItemSwitch({ value, ...props }) {
  return <ToggleGroup.Item value={value} children={<Toggle.Switch {...props} />} />
}

describe.each([
  ['a checkbox', ToggleGroup.Checkbox],
  ['a radio', ToggleGroup.Radio],
  ['a switch', ItemSwitch],
])('%s', (_, Part) => {
  describe("in the app's own label", () => {
    const renderLabel = (children) =>
      render(<ToggleGroup single className="tk-list" children={<label children={children} />} />)

    test.each([
      ['', 0],
      ['* { margin: 0 }', 0],
      ['* { border-color: grey }', 0],
      ['label { border: 1px solid; padding: 8px }', 9],
    ])('starts a label with rich text, and stays inside it (%s)', (css, offset) => {
      addCss(css)
      renderLabel([<Part key="1" value="a" />, <b key="2">Title</b>])
      expect(boxOf('input').left - boxOf('label').left).toBe(offset)
      const { borderLeftWidth, borderRightWidth } = getComputedStyle(find('label'))
      expect(borderLeftWidth).toBe(borderRightWidth)
    })

    test('leaves the lines of a block level with each other', () => {
      const block = <p key="2" style={{ width: 100 }} children={'word '.repeat(9)} />
      renderLabel([<Part key="1" value="a" />, block])
      const range = document.createRange()
      range.selectNodeContents(find('p'))
      const starts = [...range.getClientRects()].map(({ left }) => left)
      expect(new Set(starts)).toEqual(new Set([boxOf('p').left]))
    })

    test('stays after the text that comes before it', () => {
      renderLabel(['Wi-Fi', <Part key="1" value="a" />, <small key="2">Nearby</small>])
      expect(boxOf('input').left).toBeGreaterThan(textBoxOf(find('label').firstChild).left)
    })
  })

  describe.each([
    ['no reset', ''],
    ["Tailwind's reset", '@layer base { svg { display: block; vertical-align: middle } }'],
  ])('in a segment, under %s', (_, css) => {
    function renderSegment(size, text) {
      addCss(css)
      render(
        <ToggleGroup single className="tk-segments">
          <Part value="a">
            <svg width={size} height={size} /> {text}
          </Part>
        </ToggleGroup>,
      )
      return Math.abs(middleOf(boxOf('svg')) - middleOf(boxOf('label')))
    }

    test.each([16, 24])('centres a lone icon of %i px', (size) => {
      expect(renderSegment(size)).toBeLessThan(1)
    })

    test('lets the app stack an icon above its text', () => {
      addCss('.tk-segments svg { display: block }')
      renderSegment(16, 'List')
      expect(textBoxOf(find('span').lastChild).top).toBeGreaterThanOrEqual(boxOf('svg').bottom)
    })

    test.each([
      ['text', 'List'],
      ['an element', <b key="">List</b>],
    ])('puts an icon level with %s', (_, text) => {
      expect(renderSegment(16, text)).toBeLessThan(1)
      expect(textBoxOf(find('span').lastChild).left).toBeGreaterThan(boxOf('svg').right)
    })
  })

  describe('in cards', () => {
    const tall = <div style={{ height: 80 }} />
    function getHeights(children) {
      render(<ToggleGroup single className="tk-cards" style={{ width: 400 }} children={children} />)
      return [...document.querySelectorAll('label')].map((label) => label.offsetHeight)
    }

    test('cards that each have a wrapper are as high as each other', () => {
      const heights = getHeights([
        <div key="a" children={<Part value="a" children={tall} />} />,
        <div key="b" children={<Part value="b" children="Short" />} />,
      ])
      expect(heights[1]).toBe(heights[0])
    })

    test('a card leaves room for what shares its wrapper', () => {
      getHeights(
        <div>
          <Part value="a">Short</Part>
          <footer>{tall}</footer>
        </div>,
      )
      expect(boxOf('footer').bottom).toBe(boxOf('.tk-cards').bottom)
    })

    test.each([
      ['bare text', 'Popular', ''],
      ['a badge', null, '.wrapper::before { content: "Popular"; display: block }'],
      ["the label's margin", null, 'label { margin-bottom: 1rem }'],
    ])('a card keeps its height and stays in a wrapper with %s', (_, text, css) => {
      const [height] = getHeights(<div children={<Part value="a" children="Short" />} />)
      cleanup()
      addCss(css)
      const heights = getHeights(
        <div className="wrapper">
          {text}
          <Part value="a">Short</Part>
        </div>,
      )
      expect(heights).toEqual([height])
      expect(boxOf('label').bottom).toBeLessThanOrEqual(boxOf('.wrapper').bottom)
    })

    test("a card starts under its wrapper's text, beside a tall card", () => {
      const cards = (height) => (
        <>
          <div className="wrapper">
            Popular
            <Part value="a">Short</Part>
          </div>
          <Part value="b" children={<div style={{ height }} />} />
        </>
      )
      getHeights(cards(0))
      const { top } = boxOf('label')
      cleanup()
      getHeights(cards(200))
      expect(boxOf('label').top).toBe(top)
      expect(boxOf('label').bottom).toBe(boxOf('.wrapper').bottom)
    })

    test("a card's wrapper can be hidden", () => {
      getHeights(<div hidden children={<Part value="a" children="Short" />} />)
      expect(find('label').checkVisibility()).toBe(false)
    })

    test('a card shows the focus of an input that is hidden from sight', async () => {
      addCss('.unseen { position: absolute; opacity: 0 }')
      render(<input aria-label="Before" />)
      getHeights(<Part value="a" className="unseen" children="Text" />)
      await userEvent.click(screen.getByLabelText('Before'))
      expect(getComputedStyle(find('label')).outlineStyle).toBe('none')
      await userEvent.tab()
      const { outlineStyle, outlineWidth } = getComputedStyle(find('label'))
      expect([outlineStyle, outlineWidth]).toEqual(['solid', '2px'])
    })
  })
})
