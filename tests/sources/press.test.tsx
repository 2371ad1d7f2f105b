// A press acts on what the person sees, whatever is waiting behind it.
import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { startTransition, Suspense, useState } from 'react'
import {
  Accordion,
  createToggleStore,
  Toggle,
  ToggleGroup,
  useOptimisticToggle,
  usePersistedToggle,
  useSharedToggle,
  useThemeToggle,
  useTimedToggle,
  useToggleContext,
} from 'toggle-kit'
import { afterEach, describe, expect, test } from 'vitest'
import { createSuspender, hydrate, serverRender } from '../support/react'

afterEach(() => localStorage.clear())

const provide = (useSource) =>
  function Provided({ children }) {
    return <Toggle.Provider value={useSource()} children={children} />
  }

function Owned({ children }) {
  const [on, setOn] = useState(false)
  return <Toggle on={on} onToggle={setOn} children={children} />
}
const InGroup = (props) => <ToggleGroup children={<ToggleGroup.Item value="a" {...props} />} />
const InAccordion = (props) => <Accordion children={<Accordion.Item value="a" {...props} />} />

const OwnButton = () => {
  const { on, toggle } = useToggleContext()
  return <button role="switch" aria-checked={on} onClick={toggle} />
}

describe.each([
  ['Toggle.Switch', Toggle.Switch],
  ['Toggle.Button', Toggle.Button],
  ['onClick={toggle}', OwnButton],
])('%s', (_, Control) => {
  test.each([
    ['uncontrolled', Toggle],
    ['controlled', Owned],
    ['timed', provide(() => useTimedToggle(Infinity))],
    ['in a group', InGroup],
    ['in an accordion', InAccordion],
  ])('%s, while a transition to on waits', async (_, Root) => {
    const { Slow } = createSuspender()
    function Content() {
      const { on, toggle } = useToggleContext()
      return (
        <>
          <Control />
          <i onClick={() => startTransition(toggle)}>later</i>
          <Suspense fallback="loading">{on && <Slow />}</Suspense>
        </>
      )
    }
    render(<Root children={<Content />} />)
    await userEvent.click(screen.getByText('later'))
    expect(screen.getByRole('switch')).not.toBeChecked()
    await userEvent.click(screen.getByRole('switch'))
    expect(screen.getByRole('switch')).toBeChecked()
    expect(screen.getByText('loading', { exact: false })).toBeVisible()
  })

  test.each([
    ['persisted', () => usePersistedToggle('k')],
    ['theme', () => useThemeToggle({ storageKey: 'k' })],
  ])('%s, after the app has cleared storage', async (_, useSource) => {
    localStorage.setItem('k', 'true')
    const Root = provide(useSource)
    render(<Root children={<Control />} />)
    localStorage.clear()
    for (const checked of [false, true]) {
      await userEvent.click(screen.getByRole('switch'))
      expect(screen.getByRole('switch', { checked })).toBeVisible()
    }
    expect(localStorage.getItem('k')).toBe('true')
  })

  const store = createToggleStore()
  store.turnOn()

  test.each([
    ['persisted', () => usePersistedToggle('k')],
    ['theme', () => useThemeToggle({ storageKey: 'k' })],
    ['shared', () => useSharedToggle(store)],
  ])('%s and on, above a boundary that is still loading', async (_, useSource) => {
    localStorage.setItem('k', 'true')
    const { Slow } = createSuspender()
    const App = ({ Wrap }) => (
      <Toggle.Provider value={useSource()}>
        <Control />
        <Suspense fallback="loading" children={<Wrap children={<p />} />} />
      </Toggle.Provider>
    )
    await hydrate(serverRender(<App Wrap={({ children }) => children} />), <App Wrap={Slow} />, {
      // React 18 reports that it gave up the server's HTML, which the press asks for.
      onRecoverableError() {},
    })
    expect(screen.getByRole('switch')).not.toBeChecked()
    await userEvent.click(screen.getByRole('switch'))
    expect(screen.getByRole('switch')).toBeChecked()
    expect([localStorage.getItem('k'), store.get()]).toEqual(['true', true])
  })
})

test('an optimistic toggle flips at once, also in a transition that waits', async () => {
  const { Slow } = createSuspender()
  let start
  function App() {
    const [slow, setSlow] = useState(false)
    const toggle = useOptimisticToggle({ save: () => new Promise(() => {}) })
    const flip = () => startTransition(() => (setSlow(true), toggle.toggle()))
    return (
      <Toggle.Provider value={toggle}>
        <Toggle.Switch ref={() => void (start = flip)} />
        <Suspense>{slow && <Slow />}</Suspense>
      </Toggle.Provider>
    )
  }
  render(<App />)
  await act(async () => start())
  expect(screen.getByRole('switch')).toBeChecked()
})

test('a press goes to the key on screen, while a transition to another key waits', async () => {
  localStorage.setItem('next', 'true')
  const { Slow } = createSuspender()
  function App() {
    const [key, setKey] = useState('first')
    return (
      <Toggle.Provider value={usePersistedToggle(key)}>
        <Toggle.Switch />
        <i onClick={() => startTransition(() => setKey('next'))}>Next</i>
        <Suspense>{key === 'next' && <Slow />}</Suspense>
      </Toggle.Provider>
    )
  }
  render(<App />)
  await userEvent.click(screen.getByText('Next'))
  await userEvent.click(screen.getByRole('switch'))
  expect(screen.getByRole('switch')).toBeChecked()
  expect(localStorage.getItem('first')).toBe('true')
})
