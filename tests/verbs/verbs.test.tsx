import { act, render, renderHook } from '@testing-library/react'
import { inspect } from 'node:util'
import { createToggleStore, useToggle as useToggleApi } from 'toggle-kit'
import * as entry from 'toggle-kit/verbs'
import useToggles, { open, toggle, useToggle, verbs } from 'toggle-kit/verbs'
import { expect, test, vi } from 'vitest'
import { hydrate, serverRender } from '../support/react'

const PAIRS = `open/close show/hide turnOn/turnOff check/uncheck enable/disable expand/collapse
  activate/deactivate start/end connect/disconnect focus/blur mount/unmount reveal/conceal
  display/dismiss lock/unlock subscribe/unsubscribe`.split(/\s+/)
const ON = `isOpen isShown isVisible isOn isChecked isEnabled isExpanded isActive isActivated
  hasStarted isConnected isFocused isMounted isRevealed isLocked isSubscribed`.split(/\s+/)
const OFF = `isClosed isHidden isOff isUnchecked isDisabled isCollapsed isDeactivated hasEnded
  isDisconnected isBlurred isConcealed isUnlocked`.split(/\s+/)

const trueStates = (noun) => Object.keys(noun).filter((state) => noun[state])

test.each(PAIRS)('%s', (pair) => {
  const [on, off] = pair.split('/')
  const { result } = renderHook(() => useToggle())
  const noun = result.current
  act(() => entry[on](noun))
  expect(trueStates(noun)).toEqual(ON)
  act(() => verbs[off](noun))
  expect(trueStates(noun)).toEqual(OFF)
  expect(result.current).toBe(noun)
})

test('verbs take a ToggleApi or a store, and nothing else', () => {
  const store = createToggleStore()
  const { result } = renderHook(() => useToggleApi())
  act(() => [store, result.current].forEach(toggle))
  expect([store.get(), result.current.on]).toEqual([true, true])
  for (const other of [undefined, null, true, 'modal', {}, new Event('click')]) {
    expect(() => open(other)).toThrow('a verb takes a noun')
  }
})

test('initial values go by the order of reading, which logging does not shift', async () => {
  const { result } = renderHook(() => {
    const nouns = useToggles(false, true)
    void [inspect(nouns), JSON.stringify(nouns), String(nouns), nouns.$$typeof, nouns.nodeType]
    const { modal, sidebar, third } = nouns
    return { nouns, states: [modal.isOpen, sidebar.isOpen, third.isOpen] }
  })
  expect(result.current.states).toEqual([false, true, false])
  expect(Object.keys(await result.current.nouns)).toEqual(['modal', 'sidebar', 'third'])
})

test('private nouns render again, build on each other in a batch, and are not shared', () => {
  const useStates = () => {
    const { modal, sidebar } = useToggles({ sidebar: true, modal: false })
    return { modal, states: [modal.isOpen, sidebar.isOpen] }
  }
  const [a, b] = [renderHook(useStates).result, renderHook(useStates).result]
  act(() => [1, 2, 3].forEach(() => toggle(a.current.modal)))
  expect(a.current.states).toEqual([true, true])
  expect(b.current.states).toEqual([false, true])
})

test('a namespace shares a noun, renders only its readers, and starts no timer', () => {
  const timers = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'setInterval')]
  const rendered = vi.fn()
  function Show({ name, initial }) {
    const noun = useToggles('app', { menu: initial, chat: initial })[name]
    rendered(name)
    return <i onClick={() => toggle(noun)}>{noun.isOn ? 1 : 0}</i>
  }
  const Positional = () => (useToggles('app', false).menu.isOn ? 1 : 0)
  const { container, unmount } = render(
    <>
      <Show name="menu" initial />
      <Positional />
      <Show name="chat" initial={false} />
    </>,
  )
  expect(container).toHaveTextContent('111')
  rendered.mockClear()
  act(() => container.firstChild.click())
  expect(container).toHaveTextContent('001')
  expect(rendered).not.toHaveBeenCalledWith('chat')
  unmount()
  for (const timer of timers) expect(timer).not.toHaveBeenCalled()
})

test('a change of namespace shows the other state', () => {
  const { result, rerender } = renderHook((name) => useToggles(name, false).row, {
    initialProps: 'one',
  })
  act(() => open(result.current))
  rerender('two')
  expect(result.current.isOpen).toBe(false)
  rerender('one')
  expect(result.current.isOpen).toBe(true)
})

test('each server render shows its own initial value, and hydration catches up', async () => {
  const Show = ({ initial }) => String(useToggles('request', initial).banner.isShown)
  expect(serverRender(<Show initial />)).toHaveTextContent('true')
  const container = serverRender(<Show initial={false} />)
  expect(container).toHaveTextContent('false')
  await hydrate(container, <Show initial={false} />)
  expect(container).toHaveTextContent('true')
})
