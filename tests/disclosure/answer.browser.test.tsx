// A search, a link or an invalid field shows a closed panel. It must not change what the user chose.
import { render, screen } from '@testing-library/react'
import { Toggle, ToggleGroup, useToggle } from 'toggle-kit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, press, settle } from '../support/browser'

const panel = (
  <Toggle.Panel>
    <input id="to" aria-label="To" required />
  </Toggle.Panel>
)
const control = { 'data-testid': 'control' }
const theControl = () => screen.getByTestId('control')
const theField = () => document.getElementById('to')
const isShown = () => theField().checkVisibility()
const isOn = () => theControl().hasAttribute('data-on')

const inToggle = (part, props) => (
  <Toggle {...props}>
    {part}
    {panel}
  </Toggle>
)

const inGroup = (part, props) => (
  <ToggleGroup {...props}>
    <ToggleGroup.Item value="a">
      {part}
      {panel}
    </ToggleGroup.Item>
  </ToggleGroup>
)

const radios = (props) => (
  <ToggleGroup single defaultValue="card" {...props}>
    <ToggleGroup.Radio value="card">Card</ToggleGroup.Radio>
    <ToggleGroup.Radio value="cash">Cash</ToggleGroup.Radio>
    <ToggleGroup.Radio value="bank" {...control}>
      Bank {panel}
    </ToggleGroup.Radio>
  </ToggleGroup>
)

function OwnCheckbox() {
  const toggle = useToggle()
  return (
    <Toggle.Provider value={toggle}>
      <input {...toggle.getInputProps({ name: 'gift', ...control })} />
      {panel}
    </Toggle.Provider>
  )
}

const trigger = <Toggle.Trigger {...control}>More</Toggle.Trigger>

const ANSWERS = {
  'a named checkbox': () => inToggle(<Toggle.Checkbox name="gift" {...control} />),
  'a switch with onToggle': (onToggle) => inToggle(<Toggle.Switch {...control} />, { onToggle }),
  'a switch with onChange': (told) => inToggle(<Toggle.Switch {...control} onChange={told} />),
  'a named switch before a plain one': () =>
    inToggle([<Toggle.Switch key="a" name="gift" {...control} />, <Toggle.Switch key="b" />]),
  'a button that is a switch': (onTurnOn) => inToggle(<Toggle.Button {...control} />, { onTurnOn }),
  "the app's own named checkbox": () => <OwnCheckbox />,
  'a trigger in a named group': () => inGroup(trigger, { name: 'extras' }),
  'a switch in a group with a callback': (onValueChange) =>
    inGroup(<Toggle.Switch {...control} />, { multiple: true, onValueChange }),
  'a named radio': () => radios({ name: 'pay' }),
  'a radio with a callback': (onValueChange) => radios({ onValueChange }),
}

const DISCLOSURES = {
  'a trigger with onToggle': () => inToggle(trigger, { onToggle() {} }),
  'a pressed button with onToggle': () =>
    inToggle(<Toggle.Button {...control}>More</Toggle.Button>, { onToggle() {} }),
  'a switch that nothing reads': () => inToggle(<Toggle.Switch {...control} />),
  'an accordion with a callback': () => inGroup(trigger, { onValueChange() {} }),
  'a radio that nothing reads': () => radios(),
}

function renderForm(content) {
  onTestFinished(() => void (location.hash = ''))
  render(
    <form onSubmit={(event) => event.preventDefault()}>
      <a href="#to">Link</a>
      {content}
      <button>Pay</button>
    </form>,
  )
}

describe.each([
  ['a submit', () => press('Pay')],
  ['a link', () => press('Link')],
  // The event that find-in-page fires. search.engine.test.js makes a real search.
  [
    'a search',
    () => theField().parentNode.dispatchEvent(new Event('beforematch', { bubbles: true })),
  ],
])('%s', (_, reveal) => {
  test.each(Object.entries(ANSWERS))(
    'shows the panel of %s, and changes nothing',
    async (_, ui) => {
      const told = vi.fn()
      renderForm(ui(told))
      const before = entries()
      await reveal()
      await expect.poll(() => theField().parentNode.hasAttribute('data-on')).toBe(true)
      await settle()
      expect([isShown(), isOn(), entries()]).toEqual([true, false, before])
      expect(theField().closest('[aria-hidden], [inert]')).toBeNull()
      expect(told).not.toHaveBeenCalled()

      await userEvent.click(theControl())
      expect([isShown(), isOn()]).toEqual([true, true])
      await userEvent.click(screen.queryByText('Card') ?? theControl())
      await expect.poll(isShown).toBe(false)
    },
  )

  test.each(Object.entries(DISCLOSURES))('turns on %s', async (_, ui) => {
    renderForm(ui())
    await reveal()
    await expect.poll(() => [isShown(), isOn()]).toEqual([true, true])
  })
})

test('the invalid field takes focus, and its panel stays while the user types', async () => {
  renderForm(ANSWERS['a named checkbox']())
  await press('Pay')
  await expect.poll(() => document.activeElement).toBe(theField())
  await userEvent.keyboard('Home')
  await settle()
  expect([isShown(), theField().value, entries()]).toEqual([true, 'Home', []])
})

test('choosing another radio closes the panel of one that stays off', async () => {
  renderForm(radios({ name: 'pay' }))
  await press('Pay')
  await expect.poll(() => document.activeElement).toBe(theField())
  await press('Cash')
  await expect.poll(isShown).toBe(false)
  expect(entries()).toEqual(['pay=cash'])
})

test('a reset closes a panel whose answer stays off', async () => {
  renderForm(ANSWERS['a named checkbox']())
  await press('Link')
  await expect.poll(isShown).toBe(true)
  document.forms[0].reset()
  await expect.poll(isShown).toBe(false)
})

test('a link that was followed before the panel mounted shows it too', async () => {
  location.hash = '#to'
  renderForm(ANSWERS['a named checkbox']())
  await expect.poll(isShown).toBe(true)
  expect(entries()).toEqual([])
})
