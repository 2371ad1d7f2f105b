// Children are the label, on every input.
import { render, screen } from '@testing-library/react'
import { Field, Formik } from 'formik'
import { createRef } from 'react'
import { Checkbox, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, press } from '../support/browser'
import { inGroup, inToggle } from '../support/parents.jsx'
import { hydrate, serverRender } from '../support/react'

const inList = (part) => inGroup(part, { multiple: true })

const INPUTS = {
  Switch: (props) => <Switch {...props} />,
  Checkbox: (props) => <Checkbox {...props} />,
  'Toggle.Switch': (props) => inToggle(<Toggle.Switch {...props} />),
  'Toggle.Checkbox': (props) => inToggle(<Toggle.Checkbox {...props} />),
  'ToggleGroup.Checkbox': (props) => inList(<ToggleGroup.Checkbox value="a" {...props} />),
  'ToggleGroup.Radio': (props) => inGroup(<ToggleGroup.Radio value="a" {...props} />),
  'ToggleGroup.All': (props) => inList(<ToggleGroup.All values={['a']} {...props} />),
}

const theInput = () => document.querySelector('input')
const theLabel = () => document.querySelector('label')

/** The box of each line of text in an element. */
function linesOf(element) {
  const range = document.createRange()
  range.selectNodeContents(element)
  // Firefox adds an empty box for a collapsed space.
  return [...range.getClientRects()].filter((box) => box.width > 0)
}

describe.each(Object.entries(INPUTS))('%s', (_, draw) => {
  test('the label names and presses the input, which gets the ref and every prop', async () => {
    const ref = createRef()
    render(draw({ ref, className: 'mine', id: 'id', style: { order: 0 }, children: 'Text' }))
    expect(screen.getByLabelText('Text')).toBe(ref.current)
    expect(theLabel().cloneNode().outerHTML).toBe('<label class="tk-label"></label>')
    expect(ref.current.matches('#id.mine[style]')).toBe(true)
    await press('Text')
    expect(ref.current).toBeChecked()
  })

  test('with undefined children it is one input', () => {
    render(draw({ children: undefined }))
    expect([theLabel(), theInput().nextSibling]).toEqual([null, null])
  })

  test.each([null, false])('text that replaces %s keeps the input', (children) => {
    const { rerender } = render(draw({ children }))
    const input = theInput()
    rerender(draw({ children: 'Late' }))
    expect(screen.getByLabelText('Late')).toBe(input)
  })

  test('a label that comes or goes keeps the value', async () => {
    const { rerender } = render(draw({}))
    await userEvent.click(theInput())
    rerender(draw({ children: 'Late' }))
    await expect.element(theInput()).toBeChecked()
    rerender(draw({}))
    await expect.element(theInput()).toBeChecked()
  })

  test('a click on the label before hydration is kept', async () => {
    const container = serverRender(draw({ children: 'Text' }))
    await press('Text')
    await hydrate(container, draw({ children: 'Text' }))
    await expect.element(theInput()).toBeChecked()
  })

  test.each(['ltr', 'rtl'])('text, a link and a description line up beside it (%s)', (dir) => {
    const children = (
      <>
        Some words <a href="#terms">and a link</a> and more words <p>{'word '.repeat(12)}</p>
      </>
    )
    render(<div dir={dir} style={{ width: 220 }} children={draw({ children })} />)
    const box = theInput().getBoundingClientRect()
    const gapOf = (line) => (dir === 'ltr' ? line.left - box.right : box.left - line.right)
    const text = linesOf(theInput().nextSibling)
    expect(Math.min(...text.map(gapOf))).toBeCloseTo(8, 0)
    for (const line of linesOf(theLabel().querySelector('p'))) expect(gapOf(line)).toBeLessThan(9)
    expect(screen.getByRole('link').getClientRects()[0].top).toBe(text[0].top)
    expect([box.height, theLabel().scrollWidth]).toEqual([24, 220])
  })

  test('the click area ends with the text, which is dimmed or hidden with the input', () => {
    const { rerender } = render(draw({ children: 'Text' }))
    const text = screen.getByText('Text')
    expect(theLabel().getBoundingClientRect().right).toBeCloseTo(linesOf(text)[0].right, 0)
    expect(getComputedStyle(text).color).toBe('rgb(0, 0, 0)')
    rerender(draw({ children: 'Text', disabled: true }))
    expect(getComputedStyle(text).color).toBe('color(srgb 0 0 0 / 0.45)')
    rerender(draw({ children: 'Text', hidden: true }))
    expect(text).not.toBeVisible()
  })

  test('a word is broken only if it is wider than the page', () => {
    const row = (children) => (
      <div style={{ display: 'flex', width: 220 }}>
        {draw({ children })}
        <p style={{ flex: '1 1 900px', minWidth: 0 }} />
      </div>
    )
    const { rerender } = render(row('Notifications'))
    expect(linesOf(theInput().nextSibling)).toHaveLength(1)
    rerender(<div style={{ width: 220 }} children={draw({ children: 'long'.repeat(20) })} />)
    expect(theLabel().scrollWidth).toBe(220)
  })
})

test('an input whose label comes late still follows its group and its form', async () => {
  const ui = (text) => (
    <form>
      <ToggleGroup multiple name="x" defaultValue={['b']}>
        <ToggleGroup.All>All</ToggleGroup.All>
        <ToggleGroup.Checkbox value="a" children={text} />
        <ToggleGroup.Checkbox value="b" children={text} />
      </ToggleGroup>
      <Switch name="y" offValue="no" children={text} />
    </form>
  )
  render(ui(undefined)).rerender(ui('Late'))
  expect(entries()).toEqual(['x=b', 'y=no'])
  await press('All')
  expect(entries()).toEqual(['x=a', 'x=b', 'y=no'])
  document.forms[0].reset()
  await expect.poll(() => entries()).toEqual(['x=b', 'y=no'])
})

test('labels line up in a row, do not touch in a column, and stay put when another appears', () => {
  const page = (display, count) => (
    <div style={{ display }}>
      {['a', 'b'].slice(0, count).map((text) => (
        <Switch key={text} children={text} />
      ))}
    </div>
  )
  const boxes = () => screen.getAllByRole('switch').map((it) => it.getBoundingClientRect())
  const { rerender } = render(page('block', 1))
  const [alone] = boxes()
  rerender(page('block', 2))
  expect(boxes().map(({ top }) => top - alone.top)).toEqual([0, 32])
  rerender(page('flex', 2))
  expect(boxes().map(({ top }) => top - alone.top)).toEqual([0, 0])
})

test("Formik's Field gives a label only if it has children", () => {
  render(
    <Formik initialValues={{ bare: false, named: false }} onSubmit={() => {}}>
      <>
        <Field type="checkbox" name="bare" as={Switch} />
        <Field type="checkbox" name="named" as={Checkbox} children="Text" />
      </>
    </Formik>,
  )
  expect([...document.querySelectorAll('label input')].map((it) => it.name)).toEqual(['named'])
})
