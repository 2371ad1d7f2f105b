import { render, screen } from '@testing-library/react'
import { Checkbox, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { addCss, press } from '../support/browser'

const item = (part) => <ToggleGroup.Item value="a" children={part} />

/** Each draws its control in a label, inside a group. */
const INPUTS = [
  ['Switch', (props) => <Switch {...props} />],
  ['Checkbox', (props) => <Checkbox {...props} />],
  ['Toggle.Switch', (props) => item(<Toggle.Switch {...props} />)],
  ['ToggleGroup.Checkbox', (props) => <ToggleGroup.Checkbox value="a" {...props} />],
  ['ToggleGroup.Radio', (props) => <ToggleGroup.Radio value="a" {...props} />],
]

function renderRow(
  control,
  { text = 'Label', isWrapped = control.type === ToggleGroup.Radio, ...props } = {},
) {
  const label = (
    <label>
      {control} {text}
    </label>
  )
  render(
    <form style={{ width: 200 }} onSubmit={(event) => event.preventDefault()}>
      <ToggleGroup single name="n" {...props} children={isWrapped ? <div>{label}</div> : label} />
      <button>Send</button>
    </form>,
  )
  return document.querySelector('input')
}

const ring = (element) => {
  const { outlineStyle, outlineColor } = getComputedStyle(element)
  return outlineStyle === 'dashed' && outlineColor
}

describe.each(INPUTS)('%s', (_, draw) => {
  test.each(['ltr', 'rtl'])('a long label wraps beside it (%s)', (dir) => {
    const input = renderRow(draw(), { dir, text: 'word '.repeat(20) })
    const range = document.createRange()
    range.selectNode(input.parentElement.lastChild)
    const [text, box] = [range.getBoundingClientRect(), input.getBoundingClientRect()]
    expect(text.height).toBeGreaterThan(box.height)
    expect(dir === 'ltr' ? text.left - box.right : box.left - text.right).toBeGreaterThan(0)
    expect(box.height).toBe(24)
  })

  test('a required one looks invalid only after a failed submit', async () => {
    addCss(':root { --tk-color-invalid: rgb(1, 2, 3) }')
    const input = renderRow(draw({ required: true }))
    expect(ring(input)).toBe(false)
    await press('Send')
    await expect.poll(() => ring(input)).toBe('rgb(1, 2, 3)')
  })

  test('aria-invalid makes it look invalid', () => {
    expect(ring(renderRow(draw({ 'aria-invalid': true })))).toBe('rgb(229, 56, 59)')
  })
})

test("a label's text and links flow together", () => {
  const link = <a href="#terms">terms</a>
  const input = renderRow(<Checkbox />, {
    text: <>I have read and I accept the long {link} here</>,
  })
  const range = document.createRange()
  range.selectNode(screen.getByRole('link').previousSibling)
  expect(screen.getByRole('link').getClientRects()[0].top).toBeGreaterThanOrEqual(
    [...range.getClientRects()].at(-1).top,
  )
  expect(input.parentElement.scrollWidth).toBe(200)
})

test('a segmented control looks invalid as a whole, and hides even a disabled radio', () => {
  const radio = <ToggleGroup.Radio value="a" aria-invalid disabled />
  const input = renderRow(radio, { isWrapped: false })
  expect(ring(screen.getByRole('group'))).toBe('rgb(229, 56, 59)')
  expect(getComputedStyle(input).opacity).toBe('0')
})

test.each([false, true])('a checkbox and a radio match ToggleGroup.All (on: %s)', (on) => {
  const defaultValue = on ? ['a'] : []
  render(
    <>
      <ToggleGroup
        multiple
        defaultValue={defaultValue}
        children={<ToggleGroup.All values={['a']} />}
      />
      <Checkbox defaultChecked={on} />
      <ToggleGroup defaultValue={defaultValue} children={<ToggleGroup.Radio value="a" />} />
    </>,
  )
  const looks = [...document.querySelectorAll('input')].map((input) => {
    const { width, height, backgroundColor, borderTop } = getComputedStyle(input)
    return [width, height, backgroundColor, borderTop]
  })
  expect(looks).toEqual(Array(3).fill(looks[0]))
})
