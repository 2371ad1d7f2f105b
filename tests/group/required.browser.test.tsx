import { render, screen } from '@testing-library/react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { entries, press } from '../support/browser'
import { takeLogs } from '../support/console.js'
import { hydrate, serverRender } from '../support/react'

const isValid = () => document.forms[0].checkValidity()

const ItemSwitch = ({ value, ...props }) => (
  <ToggleGroup.Item value={value} children={<Toggle.Switch {...props} />} />
)

function Form({ Part, propsOfA, ...props }) {
  return (
    <form>
      <ToggleGroup name="n" required {...props}>
        <Part value="a" children="a" {...propsOfA} />
        <Part value="b" children="b" />
      </ToggleGroup>
    </form>
  )
}

describe.each([
  ['radios', { Part: ToggleGroup.Radio }, 'radio'],
  ['checkboxes', { Part: ToggleGroup.Checkbox, multiple: true }, 'checkbox'],
  ['switches', { Part: ItemSwitch, multiple: true }, 'checkbox'],
])('a required group of %s', (_, kind, type) => {
  test("blocks the form with the browser's message until one is on, and after a reset", async () => {
    const seen = []
    render(<Form {...kind} onValueChange={() => seen.push(isValid())} />)
    const twin = Object.assign(document.createElement('input'), { type, name: 'x', required: true })
    expect(isValid()).toBe(false)
    expect(screen.getByLabelText('a').validationMessage).toBe(twin.validationMessage)
    await press('b')
    expect(isValid()).toBe(true)
    document.forms[0].reset()
    expect([isValid(), seen]).toEqual([false, [true, false]])
  })

  test('follows its props, and a first item that is disabled', () => {
    const { rerender } = render(<Form {...kind} value={[]} disabled />)
    const states = [isValid()]
    for (const props of [
      { propsOfA: { disabled: true } },
      { value: ['b'] },
      {},
      { required: false },
    ]) {
      rerender(<Form {...kind} value={[]} onValueChange={() => {}} {...props} />)
      states.push(isValid())
    }
    expect(states).toEqual([true, false, true, false, true])
  })

  test('does not block while it is read-only, as HTML does not validate such a control', () => {
    const { rerender } = render(<Form {...kind} readOnly />)
    expect(isValid()).toBe(true)
    rerender(<Form {...kind} />)
    expect(isValid()).toBe(false)
  })

  test('needs no name, and then submits nothing', async () => {
    render(<Form {...kind} name={undefined} />)
    expect(isValid()).toBe(false)
    await press('b')
    expect([isValid(), entries()]).toEqual([true, []])
  })

  test('does not block a choice that is made before hydration', async () => {
    const container = serverRender(<Form {...kind} />)
    await press('b')
    expect(isValid()).toBe(true)
    await hydrate(container, <Form {...kind} />)
    await expect.poll(() => [isValid(), entries()]).toEqual([true, ['n=b']])
  })
})

test("a checkbox's own required stays, and unticking the last one blocks again", async () => {
  render(<Form Part={ToggleGroup.Checkbox} multiple propsOfA={{ required: true }} />)
  const states = []
  for (const text of 'baab') {
    await press(text)
    states.push(isValid())
  }
  expect(states).toEqual([false, true, false, false])
  expect(screen.getByLabelText('b')).toBeRequired()
})

test("a checkbox's own required stays if it comes while the list is empty", async () => {
  const { rerender } = render(<Form Part={ToggleGroup.Checkbox} multiple />)
  rerender(<Form Part={ToggleGroup.Checkbox} multiple propsOfA={{ required: true }} />)
  await press('b')
  expect(isValid()).toBe(false)
})

test('a disabled checkbox, which is not submitted, does not satisfy a required list', () => {
  const list = { Part: ToggleGroup.Checkbox, multiple: true, defaultValue: ['a'] }
  const { rerender } = render(<Form {...list} propsOfA={{ disabled: true }} />)
  expect([isValid(), entries()]).toEqual([false, []])
  rerender(<Form {...list} propsOfA={{ readOnly: true }} />)
  expect([isValid(), entries()]).toEqual([true, ['n=a']])
})

test("only a required input gets `readonly`, which an app's CSS for text fields matches", () => {
  render(<Form Part={ToggleGroup.Checkbox} multiple readOnly required={false} />)
  expect(screen.getAllByRole('checkbox').filter((input) => input.readOnly)).toEqual([])
})

test('a radiogroup says that it is required', () => {
  render(<Form Part={ToggleGroup.Radio} role="radiogroup" />)
  expect(screen.getByRole('radiogroup')).toHaveAttribute('aria-required', 'true')
})

test('a required group of buttons warns', () => {
  render(<Form Part={ToggleGroup.Button} />)
  expect(takeLogs()).toEqual([expect.stringContaining('`required` does nothing')])
})
