import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { memo } from 'react'
import { createPortal } from 'react-dom'
import { Toggle, useToggle, useToggleContext } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { takeLogs } from '../support/console.js'
import { hookError, renderError } from '../support/react'

const click = (name) => userEvent.click(screen.getByRole('button', { name }))

test('parts work at any depth and through portals, and a nested Toggle is independent', async () => {
  render(
    <Toggle>
      <p>
        <Toggle.On>outer on</Toggle.On>
        <Toggle.Off>outer off</Toggle.Off>
      </p>
      {createPortal(<Toggle.Button>outer</Toggle.Button>, document.body)}
      <Toggle>
        <Toggle.Button>inner</Toggle.Button>
      </Toggle>
    </Toggle>,
  )
  await click('inner')
  expect(screen.getByRole('paragraph')).toHaveTextContent(/^outer off$/)
  await click('outer')
  expect(screen.getByRole('paragraph')).toHaveTextContent(/^outer on$/)
  expect(screen.getAllByRole('button', { pressed: true })).toHaveLength(2)
})

test.each(['children', 'render'])(
  'a function as %s gets the toggle, and may return parts',
  async (prop) => {
    const draw = ({ on }) => <Toggle.Button>{String(on)}</Toggle.Button>
    render(<Toggle {...{ [prop]: draw }} />)
    await click('false')
    expect(screen.getByRole('button')).toHaveTextContent('true')
  },
)

test('a bare button is a switch that shows its state, and submits no form', async () => {
  render(<Toggle children={<Toggle.Button aria-label="Alerts" />} />)
  const button = screen.getByRole('switch', { checked: false })
  expect(button).toHaveTextContent('Off')
  expect(button).toHaveAttribute('type', 'button')
  await userEvent.click(button)
  expect(button).toHaveTextContent('On')
  expect(button).toBeChecked()
})

test('Toggle.Provider hands on the very object it is given', () => {
  const same = vi.fn()
  const Reader = ({ expected }) => void same(useToggleContext() === expected)
  function App() {
    const value = useToggle()
    return <Toggle.Provider value={value} children={<Reader expected={value} />} />
  }
  render(<App />)
  expect(same).toHaveBeenLastCalledWith(true)
})

test('a flip renders only what reads the state', async () => {
  const rendered = vi.fn()
  const Expensive = () => void rendered()
  const Memoised = memo(function Memoised({ toggle }) {
    rendered()
    return <button onClick={toggle}>flip</button>
  })
  const Reader = () => <Memoised toggle={useToggleContext().toggle} />
  render(
    <Toggle>
      <Expensive />
      <Reader />
      <Toggle.On>on</Toggle.On>
    </Toggle>,
  )
  rendered.mockClear()
  await click('flip')
  expect(screen.getByText('on')).toBeInTheDocument()
  expect(rendered).not.toHaveBeenCalled()
})

test('a new inline onToggle leaves the context as it was', () => {
  const rendered = vi.fn()
  const Reader = () => void rendered(useToggleContext())
  const reader = <Reader />
  const { rerender } = render(<Toggle onToggle={() => {}}>{reader}</Toggle>)
  rendered.mockClear()
  rerender(<Toggle onToggle={() => {}}>{reader}</Toggle>)
  expect(rendered).not.toHaveBeenCalled()
})

test('`checked` on a part points to Switch', async () => {
  vi.resetModules()
  const kit = await import('toggle-kit')
  render(<kit.Toggle children={<kit.Toggle.Switch checked />} />)
  expect(takeLogs()).toEqual([expect.stringContaining('Use <Switch>')])
})

test('misuse gets a message that says how to fix it', () => {
  expect(renderError(<Toggle.On />)).toContain('<Toggle.On> must be inside <Toggle>')
  expect(renderError(<Toggle.Off />)).toContain('<Toggle.Off> must be inside <Toggle>')
  expect(hookError(useToggleContext)).toContain('useToggleContext() must be inside <Toggle>')
  expect(renderError(<Toggle.Provider value />)).toContain('use <Toggle on={…}>')

  const { container } = render(<Toggle children={<Toggle.Switch defaultChecked />} />)
  expect(takeLogs()).toEqual([expect.stringContaining('Pass `on` or `defaultOn` to <Toggle>')])
  expect(container.firstChild).not.toBeChecked()
})
