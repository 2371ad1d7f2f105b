import { act, render, screen } from '@testing-library/react'
import { useState } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { values } from '../support/react'
import { entries, press, settle, theSwitch } from '../support/browser'

function Form({ onReset, ...props }) {
  return (
    <form onReset={onReset}>
      <ToggleGroup multiple name="n" {...props}>
        <ToggleGroup.All />
        <ToggleGroup.Button value="a" children="a" />
        <ToggleGroup.Item value="b" children={<Toggle.Switch name="n" value="b" />} />
        <ToggleGroup.Button value="c" children="c" disabled />
      </ToggleGroup>
      <button type="reset">Reset</button>
    </form>
  )
}

test('submits each enabled value once, already inside onValueChange', async () => {
  const seen = []
  render(<Form defaultValue={['c']} onValueChange={() => seen.push(entries())} />)
  expect(entries()).toEqual([])
  await press('a')
  await userEvent.click(theSwitch())
  expect(entries()).toEqual(['n=a', 'n=b'])
  await press('a')
  expect(seen).toEqual([['n=a'], ['n=a', 'n=b'], ['n=b']])
})

test('leaves other entries of its name alone, and submits nothing while disabled', () => {
  const group = (props) => <ToggleGroup name="n" {...props} />
  render(
    <>
      <form id="far">
        <input name="n" defaultValue="other" />
        <fieldset disabled>{group({ defaultValue: ['fieldset'] })}</fieldset>
        {group({ defaultValue: ['disabled'], disabled: true })}
      </form>
      {group({ defaultValue: ['outside'], form: 'far' })}
    </>,
  )
  expect(entries()).toEqual(['n=other', 'n=outside'])
})

describe.each([
  ['a click', () => press('Reset')],
  ['a script', () => document.forms[0].reset()],
])('a reset by %s', (_, reset) => {
  test.each([
    ['returns to the current default', {}, 'b', [['b']]],
    ['can be cancelled', { onReset: (event) => event.preventDefault() }, 'a', []],
    ['leaves a controlled group alone', { controlled: true }, 'a', []],
  ])('%s', async (_, { controlled, ...props }, on, reported) => {
    const onValueChange = vi.fn()
    const ui = (defaultValue) => (
      <Form {...props} {...{ defaultValue, onValueChange }} value={controlled && ['a']} />
    )
    render(ui(['a'])).rerender(ui(['b']))
    await reset()
    await settle()
    expect(entries()).toEqual([`n=${on}`])
    expect(theSwitch().checked).toBe(on === 'b')
    expect(screen.getByRole('checkbox').indeterminate).toBe(true)
    expect(values(onValueChange)).toEqual(reported)
  })
})

test('groups of one name submit in document order, and touch no other entry', async () => {
  const size = (value) => (
    <ToggleGroup name="size[]" defaultValue={[value]}>
      {[...'SML'].map((it) => (
        <ToggleGroup.Button key={it} value={it} children={it} />
      ))}
    </ToggleGroup>
  )
  render(
    <form>
      {size('S')}
      <input name="size[]" defaultValue="S" />
      {size('L')}
      {size('M')}
    </form>,
  )
  const sizes = () => new FormData(document.forms[0]).getAll('size[]').join('')
  expect(sizes()).toBe('SSLM')
  await userEvent.click(screen.getAllByText('M')[0])
  expect(sizes()).toBe('MSLM')
})

test.each([
  ['its item', (disabled) => <ToggleGroup.Button value="b" disabled={disabled} children="b" />],
  [
    'its switch',
    (disabled) => <ToggleGroup.Item value="b" children={<Toggle.Switch disabled={disabled} />} />,
  ],
  [
    'a fieldset',
    (disabled) => (
      <fieldset disabled={disabled} children={<ToggleGroup.Button value="b" children="b" />} />
    ),
  ],
])('disabled by %s means one thing to All, the form and the tab stop', async (_, item) => {
  const onValueChange = vi.fn()
  const ui = (disabled) => (
    <form>
      <ToggleGroup multiple name="n" onValueChange={onValueChange}>
        <ToggleGroup.All />
        {item(disabled)}
        <ToggleGroup.Button value="a" children="a" />
      </ToggleGroup>
    </form>
  )
  const all = () => screen.getByRole('checkbox')
  const { rerender } = render(ui(true))
  expect(screen.getByText('a').tabIndex).toBe(0)
  await userEvent.click(all())
  expect([values(onValueChange), all().checked]).toEqual([[['a']], true])
  rerender(ui(false))
  expect(all().indeterminate).toBe(true)
  await userEvent.click(all())
  expect(entries()).toEqual(['n=a', 'n=b'])
  rerender(ui(true))
  expect(entries()).toEqual(['n=a'])
})

test('a fieldset around the group disables it for just as long as it is disabled', () => {
  render(
    <form
      children={
        <fieldset
          disabled
          children={
            <ToggleGroup
              name="n"
              defaultValue={['a']}
              children={<ToggleGroup.Button value="a" />}
            />
          }
        />
      }
    />,
  )
  expect(entries()).toEqual([])
  document.querySelector('fieldset').disabled = false
  expect(entries()).toEqual(['n=a'])
})

test('follows a control that is disabled by a render of its own', async () => {
  function Row() {
    const [disabled, setDisabled] = useState(false)
    return (
      <>
        <ToggleGroup.All />
        <ToggleGroup.Item value="a" children={<Toggle.Switch disabled={disabled} />} />
        <i onClick={() => setDisabled(true)}>Disable</i>
      </>
    )
  }
  render(
    <form children={<ToggleGroup multiple name="n" defaultValue={['a']} children={<Row />} />} />,
  )
  await press('Disable')
  expect(entries()).toEqual([])
})

test("every named input is current in the callback of the app's own call", () => {
  const seen = []
  let item
  render(
    <form>
      <ToggleGroup multiple onValueChange={() => seen.push(entries())}>
        <ToggleGroup.All name="all" />
        <ToggleGroup.Item
          value="a"
          render={(api) => ((item = api), (<Toggle.Switch name="a" />))}
        />
      </ToggleGroup>
    </form>,
  )
  act(() => (item.turnOn(), item.turnOff()))
  expect(seen).toEqual([['all=on', 'a=on'], []])
})

test('a button with data-disabled="false" is enabled', async () => {
  const draw = (props) => <button {...props} data-disabled={false} />
  render(
    <form>
      <ToggleGroup
        name="n"
        children={<ToggleGroup.Button value="a" render={draw} children="a" />}
      />
    </form>,
  )
  await press('a')
  expect([entries(), screen.getByText('a').tabIndex]).toEqual([['n=a'], 0])
})
