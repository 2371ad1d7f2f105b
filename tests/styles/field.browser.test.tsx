import { render, screen } from '@testing-library/react'
import { Checkbox, Field, Fieldset, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { addCss } from '../support/browser'
import { contrast, paint } from './colours.js'

const theControl = () => document.querySelector('input, button')
const boxOf = (element) => element.getBoundingClientRect()
const middleOf = (element) => boxOf(element).top + boxOf(element).height / 2
const colourOf = (text, page) => paint(page, getComputedStyle(screen.getByText(text)).color)

test.each([
  ['light', '#fff', '#000'],
  ['light, with grey text', '#fff', '#374151'],
  ['dark', '#18181b', '#ededf0'],
])('on a %s page, the texts are readable, and a description is quieter', (_, page, color) => {
  render(
    <div style={{ color }}>
      <Fieldset label="Heading" description="About all" error="All wrong">
        <Field label="Name" description="About one" error="One wrong" children={<Switch />} />
      </Fieldset>
    </div>,
  )
  const contrastOf = (text) => contrast(colourOf(text, page), paint(page))
  for (const text of ['About all', 'All wrong', 'About one', 'One wrong']) {
    expect(contrastOf(text), text).toBeGreaterThanOrEqual(4.5)
  }
  expect(contrastOf('About one')).toBeLessThan(contrastOf('Name'))
})

test('disabled text fades', () => {
  const ui = (disabled) => (
    <Fieldset label="Heading" description="About all" error="All wrong" disabled={disabled}>
      <Field label="Name" description="About one" error="One wrong" children={<Switch />} />
      <Field label="Wrapped" children={<span children={<Switch />} />} />
    </Fieldset>
  )
  const texts = ['Heading', 'About all', 'All wrong', 'Name', 'About one', 'One wrong', 'Wrapped']
  const areFaded = () => texts.map((text) => contrast(colourOf(text, '#fff'), paint('#fff')) < 4)
  const { rerender } = render(ui(false))
  expect(areFaded()).not.toContain(true)
  rerender(ui(true))
  expect(areFaded()).not.toContain(false)
})

const SHAPES = {
  'a switch': <Switch />,
  'a wrapped checkbox': <span children={<Checkbox />} />,
  'a button that is a switch': <Toggle children={<Toggle.Button />} />,
  'a button': <Toggle children={<Toggle.Button>B</Toggle.Button>} />,
}

test.each(Object.entries(SHAPES))('%s is level with the label at any size', (_, control) => {
  for (const size of ['1rem', '1.5rem', '3rem']) {
    const style = { '--tk-size': size, font: '12px/24px sans-serif' }
    const { unmount } = render(
      <Field label="Name" description="About" style={style} children={control} />,
    )
    const offset = middleOf(theControl()) - middleOf(screen.getByText('Name'))
    expect(Math.abs(offset), size).toBeLessThanOrEqual(1)
    unmount()
  }
})

test.each([
  ['ltr', 'left', 'right'],
  ['rtl', 'right', 'left'],
])('a %s row has its text at the %s, and takes a click anywhere', async (dir, start, end) => {
  const { container } = render(
    <Field dir={dir} label="Name" className="tk-row" data-testid="row" children={<Switch />} />,
  )
  expect(boxOf(screen.getByText('Name'))[start]).toBeCloseTo(boxOf(container)[start], 0)
  expect(boxOf(theControl())[end]).toBeCloseTo(boxOf(container)[end], 0)
  await userEvent.click(screen.getByTestId('row'))
  expect(theControl()).toBeChecked()
})

test.each([
  ['a Field', <Field label="Name" error="Wrong" children={<Switch />} />],
  ['a Fieldset', <Fieldset error="Wrong" children={<Checkbox>Name</Checkbox>} />],
  [
    'a Fieldset of radios',
    <Fieldset error="Wrong">
      <ToggleGroup single role="radiogroup" children={<ToggleGroup.Radio value="a" />} />
    </Fieldset>,
  ],
])('the error of %s draws a red edge inside the control, and focus a ring', async (_, ui) => {
  render([<a key="start" tabIndex={0} children="Start" />, <div key="ui" children={ui} />])
  const outline = () => {
    const { outlineStyle, outlineColor, outlineOffset } = getComputedStyle(theControl())
    return [outlineStyle, outlineColor, outlineOffset]
  }
  expect(outline()).toEqual(['solid', 'rgb(229, 56, 59)', '-2px'])
  screen.getByText('Start').focus()
  await userEvent.tab()
  expect(outline()).toEqual(['solid', 'rgb(79, 99, 230)', '2px'])
})

test.each([['tk-list'], ['tk-cards'], ['tk-segments']])(
  'in %s, a Field looks as a label does',
  (className) => {
    addCss('* { transition: none }')
    render(
      <ToggleGroup multiple defaultValue={['a', 'b']} className={className}>
        <ToggleGroup.Checkbox value="a">Same</ToggleGroup.Checkbox>
        <Field label="Same" children={<ToggleGroup.Checkbox value="b" />} />
      </ToggleGroup>,
    )
    const [label, field] = [...document.querySelectorAll('label')].map((element) => {
      const { backgroundColor, borderColor, color } = getComputedStyle(element)
      return [element.offsetWidth, element.offsetHeight, backgroundColor, borderColor, color]
    })
    expect(field).toEqual(label)
  },
)

test('a card shows that its wrapped control is chosen', () => {
  render(
    <ToggleGroup single defaultValue="a" className="tk-cards">
      <Field label="Card" children={<span children={<ToggleGroup.Radio value="a" />} />} />
    </ToggleGroup>,
  )
  expect(document.querySelector('label')).toHaveStyle({ borderTopColor: 'rgb(79, 99, 230)' })
})

test.each([[Field], [Fieldset]])('hidden hides it (%#)', (Part) => {
  render(<Part hidden label="Name" className="tk-row" children={<Switch />} />)
  expect(screen.getByText('Name')).not.toBeVisible()
})

const help = <Toggle children={<Toggle.Button>Help</Toggle.Button>} />
const radio = <ToggleGroup single children={<ToggleGroup.Radio value="a" aria-label="Help" />} />
const edgeOf = (element) => getComputedStyle(element).outlineStyle
const theHelp = () => screen.queryByText('Help') ?? screen.getByLabelText('Help')

test.each([
  [
    "a button in a Field's description",
    <Field error="Wrong" description={help} children={<Switch />} />,
    'none',
  ],
  ["a button in a Fieldset's description", <Fieldset error="Wrong" description={help} />, 'none'],
  [
    "a button in a Field's label, in a Fieldset",
    <Fieldset error="Wrong" children={<Field label={help} children={<Switch />} />} />,
    'none',
  ],
  [
    'a radio in an inner Fieldset',
    <Fieldset error="Wrong" children={<Fieldset children={radio} />} />,
    'none',
  ],
  [
    'a radio two Fieldsets down, with its own error',
    <Fieldset error="Wrong">
      <Fieldset children={<Fieldset error="Wrong" children={radio} />} />
    </Fieldset>,
    'solid',
  ],
  [
    "the app's own input with a class of the kit's",
    <Fieldset
      error="Wrong"
      children={<input type="checkbox" className="tk-checkbox" aria-label="Help" />}
    />,
    'solid',
  ],
  ['a button whose error has no text', <Field error children={help} />, 'dashed'],
  ['a radio whose error has no text', <Fieldset error children={radio} />, 'dashed'],
])('%s has the edge that it should', (_, ui, edge) => {
  render(ui)
  expect(edgeOf(theHelp())).toBe(edge)
})

test('an enabled checkbox in the legend of a disabled Fieldset does not fade', () => {
  render(<Fieldset disabled label={<Checkbox>Heading</Checkbox>} />)
  expect(colourOf('Heading', '#fff')).toEqual(paint('#000'))
})

test('a long word in a legend wraps', () => {
  render(<Fieldset label={'Long'.repeat(20)} style={{ width: 200 }} />)
  const text = document.createRange()
  text.selectNodeContents(document.querySelector('legend'))
  expect(boxOf(text).width).toBeLessThanOrEqual(200)
})

test("in a segment, a Field's icon is where a label's is, and a hidden image stays hidden", () => {
  const text = (
    <>
      <svg width="16" height="16" /> Text <img hidden alt="Busy" />
    </>
  )
  render(
    <ToggleGroup single className="tk-segments">
      <ToggleGroup.Radio value="a">{text}</ToggleGroup.Radio>
      <Field label={text} children={<ToggleGroup.Radio value="b" />} />
    </ToggleGroup>,
  )
  const [inLabel, inField] = [...document.querySelectorAll('svg')].map(middleOf)
  expect(inField).toBeCloseTo(inLabel, 1)
  for (const image of document.images) expect(image).not.toBeVisible()
})
