import { render } from '@testing-library/react'
import { StrictMode, useState } from 'react'
import { createPortal } from 'react-dom'
import { createRoot } from 'react-dom/client'
import {
  createToggleStore,
  Toggle,
  usePersistedToggle,
  useSharedToggle,
  useToggle,
} from 'toggle-kit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { values } from '../support/react'
import { attach, entries, expectSwitch, LabelledSwitch, press, theSwitch } from '../support/browser'

function Form({ onReset, children, ...props }) {
  return (
    <form onReset={onReset}>
      {children ?? <Toggle {...props} children={<LabelledSwitch />} />}
      <button type="reset">Reset</button>
    </form>
  )
}

// Microtasks run between the listeners of a real click, and only afterwards for a script.
describe.each([
  ['a click', () => press('Reset')],
  ['a script', () => document.forms[0].reset()],
])('a reset by %s', (_, reset) => {
  test('returns to the current default, as a RESET, and the next click works', async () => {
    const log = []
    const onToggle = (on, action) => log.push([action.type, entries()])
    const { rerender } = render(<Form onToggle={onToggle} />)
    rerender(<Form onToggle={onToggle} defaultOn />)
    await expectSwitch(false)
    await reset()
    await expectSwitch(true)
    await userEvent.click(theSwitch())
    await expectSwitch(false)
    expect(log).toEqual([
      ['RESET', ['x=on']],
      ['TOGGLE', []],
    ])
  })

  test.each([
    ['is cancelled by onReset', { onReset: (event) => event.preventDefault() }, true],
    [
      'is refused',
      { stateReducer: (now, next, { type }) => (type === 'RESET' ? now : next) },
      true,
    ],
    ['stops propagating', { onReset: (event) => event.stopPropagation() }, false],
  ])('that %s', async (_, props, on) => {
    const onToggle = vi.fn()
    render(<Form {...props} onToggle={onToggle} />)
    await userEvent.click(theSwitch())
    await reset()
    await expectSwitch(on)
    expect(values(onToggle)).toEqual(on ? [true] : [true, false])
  })

  test('that the window cancels does nothing', async () => {
    window.addEventListener('reset', (event) => event.preventDefault(), { once: true })
    render(<Form />)
    await userEvent.click(theSwitch())
    await reset()
    await expectSwitch(true)
  })

  const store = createToggleStore()
  function useOwned(options) {
    const [on, setOn] = useState(false)
    return useToggle({ on, onToggle: setOn, ...options })
  }

  test.each([
    ['controlled', useOwned],
    ['shared', (options) => useSharedToggle(store, options)],
    ['persisted', (options) => usePersistedToggle('reset', options)],
  ])('leaves a %s toggle alone', async (_, useSource) => {
    onTestFinished(() => localStorage.clear())
    const onTurnOff = vi.fn()
    const App = () => (
      <Toggle.Provider value={useSource({ onTurnOff })} children={<LabelledSwitch />} />
    )
    render(<Form children={<App />} />)
    await userEvent.click(theSwitch())
    await reset()
    expect(entries()).toEqual(['x=on'])
    await expectSwitch(true)
    expect(onTurnOff).not.toHaveBeenCalled()
  })
})

test('a change made straight after a reset is kept', async () => {
  let api
  render(<Form children={<Toggle render={(given) => ((api = given), (<LabelledSwitch />))} />} />)
  document.forms[0].reset()
  api.turnOn()
  await expectSwitch(true)
})

describe.each([
  ['a shadow root', () => attach(document.createElement('div')).attachShadow({ mode: 'closed' })],
  ['a frame', () => attach(document.createElement('iframe')).contentDocument.body],
])('in %s', (_, createHost) => {
  test.each(['root', 'portal'])('as a %s, offValue and reset work', async (how) => {
    const host = createHost()
    const ui = <Form children={<Toggle children={<LabelledSwitch offValue="no" />} />} />
    if (how === 'portal') render(createPortal(ui, host))
    else {
      const root = createRoot(host.appendChild(document.createElement('div')))
      root.render(<StrictMode>{ui}</StrictMode>)
      onTestFinished(() => root.unmount())
    }
    await expect.poll(() => host.querySelector('input')).not.toBeNull()
    const input = host.querySelector('input')
    input.click()
    await expectSwitch(true, host)
    input.form.reset()
    await expectSwitch(false, host)
    expect(entries(input.form)).toEqual(['x=no'])
  })
})
