import { render, screen } from '@testing-library/react'
import { useState } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { addCss, press } from '../support/browser'
import { walk } from '../support/keys'

const button = (value, props) => (
  <ToggleGroup.Button key={value} value={value} {...props} children={value} />
)
const stops = () => [...document.querySelectorAll('[tabindex="0"]')].map((it) => it.textContent)

test.each([
  [{}, 'ArrowRight ArrowRight ArrowRight ArrowLeft ArrowDown Home End', 'c d a d d a d'],
  [{ dir: 'rtl' }, 'ArrowLeft ArrowRight ArrowRight Home', 'c a d a'],
  [{ orientation: 'vertical' }, 'ArrowDown ArrowRight ArrowUp ArrowUp', 'c c a d'],
  [{ readOnly: true }, 'ArrowRight Tab', 'c after'],
  [{ onKeyDown: (event) => event.key === 'End' && event.preventDefault() }, 'End', 'a'],
])('%j: %s', async (props, keys, expected) => {
  const onValueChange = vi.fn()
  render(
    <>
      <ToggleGroup {...props} onValueChange={onValueChange}>
        {button('a')}
        {button('b', { disabled: true })}
        <ToggleGroup.Item value="c" children={<Toggle.Button>c</Toggle.Button>} />
        {button('unseen', { style: { display: 'none' } })}
        {button('d')}
      </ToggleGroup>
      <button>after</button>
    </>,
  )
  await userEvent.tab()
  expect(await walk(keys)).toBe(expected)
  expect(stops()).toHaveLength(1)
  expect(onValueChange).not.toHaveBeenCalled()
})

test('the tab stop survives changes, also those that the group does not render', async () => {
  function Items() {
    const [step, setStep] = useState(0)
    const [order, disabled] = [['abc'], ['zcab'], ['zca'], ['zca', 'z'], ['']][step]
    return (
      <>
        {[...order].map((value) => button(value, { disabled: value === disabled }))}
        <i onClick={() => setStep(step + 1)}>change</i>
      </>
    )
  }
  render(<ToggleGroup children={<Items />} />)
  await press('b')
  for (const expected of [['b'], ['z'], ['c'], []]) {
    await press('change')
    await expect.poll(stops).toEqual(expected)
  }
})

test('switches, triggers, fields and nested groups keep their own stops and keys', async () => {
  render(
    <ToggleGroup multiple defaultValue={['open']}>
      {button('a')}
      <ToggleGroup.Item value="open">
        <Toggle.Switch name="switch" />
        <Toggle.Trigger>trigger</Toggle.Trigger>
        <Toggle.Panel>
          <input name="field" defaultValue="text" />
          <ToggleGroup children={[button('x'), button('y')]} />
        </Toggle.Panel>
      </ToggleGroup.Item>
      {button('b')}
    </ToggleGroup>,
  )
  expect(await walk('Tab Tab ArrowRight Tab End Tab End')).toBe(
    'a switch switch trigger trigger field field',
  )
  expect(screen.getByRole('textbox').selectionStart).toBe(4)
  expect(await walk('Tab End ArrowRight')).toBe('x y x')
  await press('a')
  expect(await walk('ArrowRight')).toBe('b')
})

test('bare buttons are switches, and keep their own tab stops', async () => {
  const item = (value) => (
    <ToggleGroup.Item value={value}>
      <label children={<Toggle.Button name={value} />} />
    </ToggleGroup.Item>
  )
  render(
    <ToggleGroup multiple>
      {item('a')}
      {item('b')}
    </ToggleGroup>,
  )
  await userEvent.tab()
  expect(await walk('Tab')).toBe('b')
})

test('Up and Down work wherever the buttons are laid out as a column', async () => {
  render(
    <ToggleGroup
      children={[...'ab'].map((it) => (
        <div key={it}>{button(it)}</div>
      ))}
    />,
  )
  await press('a')
  expect(await walk('ArrowDown ArrowUp')).toBe('b a')
})

test("a button that opens a menu stays among the buttons, and a getter's trigger does not", async () => {
  const menu = { 'aria-haspopup': 'menu', 'aria-expanded': false }
  const ownTrigger = ({ on, getButtonProps }) => (
    <button {...getButtonProps({ 'aria-expanded': on })}>trigger</button>
  )
  render(
    <ToggleGroup keepOne defaultValue={['b']}>
      {button('a')}
      {button('b', menu)}
      <ToggleGroup.Item value="c" children={<Toggle.Button {...menu}>c</Toggle.Button>} />
      <ToggleGroup.Item value="d" render={ownTrigger} />
    </ToggleGroup>,
  )
  await press('a')
  expect(await walk('ArrowRight ArrowRight ArrowRight Tab')).toBe('b c a trigger')
  expect(screen.getByText('a')).not.toHaveAttribute('aria-disabled')
})

test('Tab reaches each header of an accordion that is made of buttons', async () => {
  render(
    <ToggleGroup>
      {[...'abc'].map((value) => (
        <ToggleGroup.Item key={value} value={value}>
          {({ on }) => <Toggle.Button aria-expanded={on}>{value}</Toggle.Button>}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup>,
  )
  await press('a')
  expect(await walk('Tab Tab')).toBe('b c')
})

test.each([
  ['a popover', 'div', (box, isShown) => ((box.popover = 'manual'), box.togglePopover(isShown))],
  ['a dialog', 'dialog', (box, isShown) => (box.open = isShown)],
  ['a <details>', 'details', (box, isShown) => (box.open = isShown)],
  ['a stylesheet', 'div', (_, isShown) => isShown || addCss('#box { display: none }')],
  ['visibility', 'div', (box, isShown) => (box.style.visibility = isShown ? '' : 'hidden')],
  ['inert', 'div', (box, isShown) => (box.inert = !isShown)],
])('Tab reaches the group after %s has hidden its tab stop', async (_, Box, setShown) => {
  render(
    <>
      <button>before</button>
      <ToggleGroup>
        {button('a')}
        <Box id="box">
          {Box === 'details' && <summary tabIndex={-1} />}
          {button('b')}
        </Box>
      </ToggleGroup>
      <button>after</button>
    </>,
  )
  setShown(document.getElementById('box'), true)
  await press('b')
  setShown(document.getElementById('box'), false)
  await press('before')
  expect(await walk('Tab Tab')).toBe('a after')
})

test('the arrows work in a modal dialog under an inert ancestor', async () => {
  const { container } = render(
    <dialog children={<ToggleGroup children={[button('a'), button('b')]} />} />,
  )
  container.inert = true
  container.firstChild.showModal()
  expect(await walk('ArrowRight')).toBe('b')
})
