// One click is one change: never two, and never none.
import { render, screen } from '@testing-library/react'
import { Suspense, useState } from 'react'
import { createPortal } from 'react-dom'
import { Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { settle, theSwitch } from '../support/browser'
import { values } from '../support/react'

const never = new Promise(() => {})
function Lazy() {
  throw never
}
const lazyWhileOn = <Toggle.On children={<Lazy />} />

const inToggle = (Part) => (report) => (
  <Toggle onToggle={report}>
    <Part data-testid="part" />
    {lazyWhileOn}
  </Toggle>
)

function Group({ report, multiple, children }) {
  const [value, setValue] = useState([])
  const onValueChange = (next) => (report(next.length > 0), setValue(next))
  return (
    <ToggleGroup {...{ multiple, value, onValueChange }}>
      {children}
      {value.length > 0 && <Lazy />}
    </ToggleGroup>
  )
}
const inGroup = (part, multiple) => (report) => <Group {...{ report, multiple }} children={part} />

test.each([
  ['Toggle.Switch', inToggle(Toggle.Switch)],
  ['Toggle.Button', inToggle(Toggle.Button)],
  ['a radio', inGroup(<ToggleGroup.Radio value="a" data-testid="part" />)],
  ['All', inGroup(<ToggleGroup.All values={['a']} data-testid="part" />, true)],
  [
    'a switch in an item',
    inGroup(<ToggleGroup.Item value="a" children={<Toggle.Switch data-testid="part" />} />),
  ],
])('a click on %s is reported once when the render suspends', async (_, draw) => {
  const report = vi.fn()
  render(<Suspense fallback="Loading">{draw(report)}</Suspense>)
  await userEvent.click(screen.getByTestId('part'))
  await settle()
  expect(values(report)).toEqual([true])
})

test('in a shadow root, a click that never reaches React is reported once', async () => {
  const host = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => host.remove())
  const root = host.attachShadow({ mode: 'open' })
  const onToggle = vi.fn()
  render(createPortal(<Toggle onToggle={onToggle} children={<Toggle.Switch />} />, root))
  root.firstChild.addEventListener('click', (event) => event.stopPropagation())
  root.firstChild.click()
  await settle()
  expect(values(onToggle)).toEqual([true])
})

describe('Switch', () => {
  function setup() {
    const [onToggle, onChange, onFormChange] = [vi.fn(), vi.fn(), vi.fn()]
    const ui = (props) => (
      <form onChange={onFormChange}>
        <Switch {...{ onToggle, onChange }} {...props} />
      </form>
    )
    const { rerender } = render(ui())
    return { onToggle, onChange, onFormChange, update: (props) => rerender(ui(props)) }
  }

  test('reports the click after a reset, to the form as well', async () => {
    const { onToggle, onChange, onFormChange } = setup()
    await userEvent.click(theSwitch())
    document.forms[0].reset()
    await userEvent.click(theSwitch())
    expect(values(onToggle)).toEqual([true, true])
    expect([onChange.mock.calls.length, onFormChange.mock.calls.length]).toEqual([2, 2])
  })

  test('reports the click after a new default has moved it', async () => {
    const { onToggle, update } = setup()
    document.forms[0].reset()
    update({ defaultChecked: true })
    await userEvent.click(theSwitch())
    expect(values(onToggle)).toEqual([false])
  })

  test.each(['onClick', 'onChange'])(
    'does not report a click that %s cancels, and reports the next',
    async (handler) => {
      const { onToggle, update } = setup()
      update({ [handler]: (event) => event.preventDefault() })
      await userEvent.click(theSwitch())
      expect([theSwitch().checked, values(onToggle)]).toEqual([false, []])
      update()
      await userEvent.click(theSwitch())
      expect([theSwitch().checked, values(onToggle)]).toEqual([true, [true]])
    },
  )

  test("calls the app's onClickCapture", async () => {
    const onClickCapture = vi.fn()
    setup().update({ onClickCapture })
    await userEvent.click(theSwitch())
    expect(onClickCapture).toHaveBeenCalledOnce()
  })
})
