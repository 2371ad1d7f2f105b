import { act, render, renderHook, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {
  useAsyncToggle,
  useBoolean,
  useCycle,
  useDisclosure,
  useFeature,
  useSimpleFeature,
  useToggle,
} from 'toggle-kit/hooks'
import { expect, test } from 'vitest'
import { takeLogs } from '../support/console.js'
import { deferred, hookError } from '../support/react'

const batch = (...calls) => act(() => calls.forEach((call) => call()))

test.each([
  [undefined, false],
  [true, true],
  [() => true, true],
  [() => false, false],
])('useToggle(%s) starts as %s, and flips whatever it is given', (initial, first) => {
  const { result } = renderHook(() => useToggle(initial))
  const [on, toggle] = result.current
  expect(on).toBe(first)
  batch(
    () => toggle(first),
    toggle,
    () => toggle(new Event('click')),
  )
  expect(result.current).toEqual([!first, toggle])
})

test('useBoolean', () => {
  const { result } = renderHook(() => useBoolean(true))
  const [, handlers] = result.current
  batch(handlers.off, handlers.toggle, handlers.toggle)
  expect(result.current[0]).toBe(false)
  batch(handlers.on)
  expect(result.current[0]).toBe(true)
  expect(result.current[1]).toBe(handlers)
})

test('useDisclosure reports each real change once', () => {
  const log = []
  const { result } = renderHook(() =>
    useDisclosure(false, { onOpen: () => log.push('open'), onClose: () => log.push('close') }),
  )
  const { open, close, toggle } = result.current[1]
  batch(close, open, open, toggle, toggle)
  expect([result.current[0], log]).toEqual([true, ['open', 'close', 'open']])
})

test("useSimpleFeature resets to the first render's value", () => {
  const { result, rerender } = renderHook(useSimpleFeature, { initialProps: () => true })
  const first = result.current
  rerender(false)
  batch(first.on)
  expect(result.current).toBe(first)
  batch(first.off)
  expect(result.current).toMatchObject({ isOn: false, isOff: true })
  batch(first.reset)
  expect(result.current).toMatchObject({ isOn: true, isOff: false })
})

test('useFeature has data only while on, and changes identity only with the state', () => {
  const { result, rerender } = renderHook(useFeature, {
    initialProps: () => ({ is: 'on', data: 1 }),
  })
  const first = result.current
  rerender({ is: 'off' })
  batch(() => first.on(1))
  expect(result.current).toBe(first)
  batch(first.off)
  expect(result.current).not.toHaveProperty('data')
  batch(() => first.set({ is: 'on', data: 2 }))
  expect(result.current).toMatchObject({ is: 'on', data: 2 })
  batch(first.reset)
  expect(result.current).toMatchObject({ is: 'on', data: 1 })
})

test('useCycle advances, wraps and jumps, also through equal and falsy values', () => {
  const { result } = renderHook(() => useCycle([0, 1, 0, null]))
  const next = result.current[1]
  const seen = [[], [], [], [], [null], [(value) => value ?? 1]].map((args) => {
    act(() => next(...args))
    return result.current[0]
  })
  expect(seen).toEqual([1, 0, null, 0, null, 1])
  batch(next, next)
  expect(result.current[0]).toBe(null)
})

test('useCycle advances as onClick', async () => {
  function Cycle() {
    const [value, next] = useCycle()
    return <button onClick={next}>{String(value)}</button>
  }
  render(<Cycle />)
  await userEvent.click(screen.getByText('false'))
  expect(screen.getByRole('button')).toHaveTextContent('true')
})

test('useCycle stays within its list', () => {
  const { result, rerender } = renderHook(useCycle, { initialProps: ['a', 'b'] })
  act(() => result.current[1]('b'))
  act(() => result.current[1]('z'))
  expect(takeLogs()).toEqual([expect.stringContaining('not in its list')])
  rerender(['b', 'c'])
  expect(result.current[0]).toBe('b')
  rerender(['x'])
  expect(result.current[0]).toBe('x')
  expect(hookError(() => useCycle([]))).toContain('at least one')
})

test('useAsyncToggle passes arguments on, and the newest call wins', async () => {
  const { result } = renderHook(() =>
    useAsyncToggle(async (call, add) => (await call.promise) + add),
  )
  const calls = [deferred(), deferred(), deferred(), deferred()]
  batch(...calls.slice(0, 3).map((call) => () => result.current.execute(call, '!')))
  await act(async () => calls[0].reject('old'))
  expect(result.current).toMatchObject({ isLoading: true, error: undefined })
  await act(async () => calls[2].resolve('new'))
  await act(async () => calls[1].resolve('late'))
  expect(result.current).toMatchObject({ isLoading: false, data: 'new!' })
  calls[3].reject('failed')
  await act(() => result.current.execute(calls[3]))
  expect(result.current).toMatchObject({ isLoading: false, data: 'new!', error: 'failed' })
})
