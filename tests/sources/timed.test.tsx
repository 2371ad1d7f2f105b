import { act, renderHook } from '@testing-library/react'
import { useTimedToggle } from 'toggle-kit'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { hookError, values } from '../support/react'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const wait = (ms) => act(() => void vi.advanceTimersByTime(ms))

test.each([
  [false, 'turnOn'],
  [true, 'turnOff'],
])('returns to %s, and %s restarts the clock', (defaultOn, leave) => {
  const onToggle = vi.fn()
  const { result, rerender } = renderHook(() => useTimedToggle(100, { defaultOn, onToggle }))
  act(result.current[leave])
  wait(60)
  act(result.current[leave])
  wait(99)
  rerender()
  expect(result.current.on).toBe(!defaultOn)
  wait(1)
  expect(result.current.on).toBe(defaultOn)
  expect(values(onToggle)).toEqual([!defaultOn, defaultOn])
})

test.each(['turnOff', 'unmount'])('%s clears the clock', (how) => {
  const { result, unmount } = renderHook(() => useTimedToggle(100))
  act(result.current.turnOn)
  expect(vi.getTimerCount()).toBe(1)
  act(result.current[how] ?? unmount)
  expect(vi.getTimerCount()).toBe(0)
})

test.each([
  [Infinity, true],
  [2 ** 32, false],
])('%s ms does not overflow the timer', (ms, stillOn) => {
  const { result } = renderHook(() => useTimedToggle(ms))
  act(result.current.turnOn)
  wait(2 ** 32 - 1)
  expect(result.current.on).toBe(true)
  wait(1)
  expect(result.current.on).toBe(stillOn)
})

test.each([-1, NaN, '100', undefined])('%s ms throws', (ms) => {
  expect(hookError(() => useTimedToggle(ms))).toContain('0 or more, or Infinity')
})
