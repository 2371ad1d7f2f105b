import { act, renderHook } from '@testing-library/react'
import { createToggleStore, useSharedToggle } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { hookError, hydrate, serverRender, values } from '../support/react'

test('a store works outside React', () => {
  const { get, subscribe, toggle, turnOn, turnOff, set, reset } = createToggleStore(true)
  const listener = vi.fn()
  const stop = subscribe(listener)
  for (const action of [turnOn, toggle, turnOff, reset, () => set(false), stop, toggle]) action()
  expect(values(listener)).toEqual([false, true, false])
  expect(get()).toBe(true)
})

test('roots agree, build on each other, and report only their own changes', () => {
  const store = createToggleStore()
  const [first, second] = [vi.fn(), vi.fn()]
  const a = renderHook(() => useSharedToggle(store, { onToggle: first })).result
  const b = renderHook(() => useSharedToggle(store, { onToggle: second })).result
  act(() => {
    a.current.toggle()
    store.toggle()
    b.current.toggle()
  })
  expect([a.current.on, b.current.on]).toEqual([true, true])
  expect([values(first), values(second)]).toEqual([[true], [true]])
})

test("disabled blocks one hook only, and reset goes to the store's default", () => {
  const store = createToggleStore(true)
  const { result } = renderHook(() => useSharedToggle(store, { disabled: true }))
  act(result.current.turnOff)
  expect(store.get()).toBe(true)
  act(store.turnOff)
  expect(result.current.on).toBe(false)
  act(result.current.reset)
  expect(store.get()).toBe(true)
})

test('follows a change of store', () => {
  const [a, b] = [createToggleStore(), createToggleStore(true)]
  const { result, rerender } = renderHook((store) => useSharedToggle(store), { initialProps: a })
  rerender(b)
  expect(result.current.on).toBe(true)
  act(result.current.toggle)
  expect([a.get(), b.get(), result.current.on]).toEqual([false, false, false])
})

test('a server sees the default, and hydration ends on the current value', async () => {
  const store = createToggleStore()
  store.turnOn()
  const Show = () => String(useSharedToggle(store).on)
  const container = serverRender(<Show />)
  expect(container).toHaveTextContent('false')
  await hydrate(container, <Show />)
  expect(container).toHaveTextContent('true')
})

test('anything but a store gets an error', () => {
  expect(hookError(() => useSharedToggle('sidebar'))).toContain('from createToggleStore()')
})

test('a listener that throws keeps no other from hearing, and its error surfaces', () => {
  const store = createToggleStore()
  const [listener, onToggle] = [vi.fn(), vi.fn()]
  store.subscribe(() => JSON.parse('{'))
  store.subscribe(listener)
  const { result } = renderHook(() => useSharedToggle(store, { onToggle }))
  act(() => void expect(result.current.toggle).toThrow(SyntaxError))
  expect([values(listener), values(onToggle), result.current.on]).toEqual([[true], [true], true])
})
