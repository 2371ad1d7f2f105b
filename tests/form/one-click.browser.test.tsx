// One click is one change: never two, and never none.
import { render } from '@testing-library/react'
import { createPortal } from 'react-dom'
import { Switch, Toggle } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { attach, settle, theSwitch } from '../support/browser'
import { values } from '../support/react'

test('in a shadow root, a click that never reaches React is reported once', async () => {
  const host = attach(document.createElement('div'))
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
