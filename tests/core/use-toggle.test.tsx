import { act, render, renderHook, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { startTransition, Suspense, useLayoutEffect, useState } from 'react'
import { Toggle, toggleReducer, useToggle, useToggleContext } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { createSuspender, values } from '../support/react'

function useOwned(options) {
  const [on, setOn] = useState(options.defaultOn ?? false)
  return useToggle({
    ...options,
    on,
    onToggle(next, action) {
      options.onToggle?.(next, action)
      setOn(next)
    },
  })
}

test('toggleReducer proposes a state and leaves its input alone', () => {
  const off = Object.freeze({ on: false })
  expect(toggleReducer(off, { type: 'TOGGLE' })).toEqual({ on: true })
  expect(toggleReducer(off, { type: 'TURN_ON' })).toEqual({ on: true })
  expect(toggleReducer({ on: true }, { type: 'TURN_OFF' })).toEqual({ on: false })
  expect(toggleReducer(off, { type: 'RESET', on: true })).toEqual({ on: true })
  expect(() => toggleReducer(off, { type: 'toggle' })).toThrow(/Use TOGGLE, TURN_ON/)
})

test.each([
  [undefined, false],
  [null, false],
  [true, true],
  [{ defaultOn: true }, true],
  [{ on: null, readOnly: true, defaultOn: true }, false],
])('useToggle(%j) starts as %s', (initial, on) => {
  expect(renderHook(() => useToggle(initial)).result.current.on).toBe(on)
})

describe.each([
  ['uncontrolled', useToggle],
  ['controlled', useOwned],
])('%s', (_, useSubject) => {
  const setup = (options = {}) => renderHook(useSubject, { initialProps: options })

  test('calls the newest callback, inside the call, and only for a change', () => {
    const [old, onToggle] = [vi.fn(), vi.fn()]
    const { result, rerender } = setup({ onToggle: old })
    const { turnOn } = result.current
    rerender({ onToggle })
    act(() => {
      turnOn()
      expect(onToggle.mock.calls).toEqual([[true, { type: 'TURN_ON' }]])
    })
    act(turnOn)
    expect(onToggle).toHaveBeenCalledOnce()
    expect(old).not.toHaveBeenCalled()
  })

  test('calls in one batch build on each other', () => {
    const onToggle = vi.fn()
    const { result } = setup({ onToggle })
    act(() => [1, 2, 3].forEach(result.current.toggle))
    expect(values(onToggle)).toEqual([true, false, true])
    expect(result.current.on).toBe(true)
  })

  test('a call from inside a callback is one more change, in order', () => {
    const log = []
    const { result } = setup({
      onToggle(on) {
        if (on) result.current.turnOff()
        log.push(on)
      },
      onTurnOn: () => log.push('on'),
      onTurnOff: () => log.push('off'),
    })
    act(result.current.toggle)
    expect(log).toEqual([true, 'on', false, 'off'])
    expect(result.current.on).toBe(false)
  })

  test('goes on working after a callback throws', () => {
    const onTurnOn = () => {
      throw new Error('mine')
    }
    const { result } = setup({ onTurnOn })
    act(() => void expect(result.current.turnOn).toThrow('mine'))
    expect(result.current.on).toBe(true)
    act(result.current.toggle)
    expect(result.current.on).toBe(false)
  })

  test('stateReducer sees the proposal once, and has the last word', () => {
    const stateReducer = vi.fn(() => ({ on: true }))
    const { result } = setup({ stateReducer })
    act(result.current.turnOff)
    expect(stateReducer.mock.calls).toEqual([[{ on: false }, { on: false }, { type: 'TURN_OFF' }]])
    expect(result.current.on).toBe(true)
  })

  test('the actions keep their identity, and the object changes only with its values', () => {
    const { result, rerender } = setup()
    const first = result.current
    rerender({ onToggle() {}, defaultOn: true })
    expect(result.current).toBe(first)
    act(first.toggle)
    expect(result.current).not.toBe(first)
    for (const name of ['toggle', 'turnOn', 'turnOff', 'set', 'reset']) {
      expect(result.current[name]).toBe(first[name])
    }
  })

  test.each(['disabled', 'readOnly'])('%s blocks all but reset, to the current default', (flag) => {
    const { result, rerender } = setup({ [flag]: true })
    act(result.current.toggle)
    act(result.current.turnOn)
    act(() => result.current.set(true))
    rerender({ [flag]: true, defaultOn: true })
    expect(result.current).toMatchObject({ on: false, [flag]: true, pending: false })
    act(result.current.reset)
    expect(result.current.on).toBe(true)
  })
})

test('after the owner ignores a change, the next starts from the prop', () => {
  const onToggle = vi.fn()
  const { result, rerender } = renderHook(useToggle, { initialProps: { on: false, onToggle } })
  act(result.current.toggle)
  act(result.current.toggle)
  expect(result.current.on).toBe(false)
  rerender({ on: true, onToggle })
  expect(values(onToggle)).toEqual([true, true])
})

test("a child's layout effect meets the props of the same commit", () => {
  function Closer() {
    const { on, turnOff } = useToggleContext()
    useLayoutEffect(() => void (on && turnOff()), [on, turnOff])
  }
  const onToggle = vi.fn()
  const { rerender } = render(<Toggle on={false} onToggle={() => {}} children={<Closer />} />)
  rerender(<Toggle on onToggle={onToggle} children={<Closer />} />)
  expect(values(onToggle)).toEqual([false])
})

test('a transition keeps the old content while the new suspends', async () => {
  const { Slow, resolve } = createSuspender()
  render(
    <Toggle>
      {({ toggle }) => (
        <Suspense fallback="loading">
          <button onClick={() => startTransition(toggle)} />
          <Toggle.Off>old</Toggle.Off>
          <Toggle.On>
            <Slow>new</Slow>
          </Toggle.On>
        </Suspense>
      )}
    </Toggle>,
  )
  await userEvent.click(screen.getByRole('button'))
  expect(document.body).toHaveTextContent(/^old$/)
  await resolve()
  expect(document.body).toHaveTextContent(/^new$/)
})

test('an action that is called in every render settles', () => {
  const { result, rerender } = renderHook(
    (locked) => {
      const toggle = useToggle(true)
      if (locked) toggle.turnOff()
      return toggle
    },
    { initialProps: false },
  )
  rerender(true)
  expect(result.current.on).toBe(false)
})

test('a callback that throws stops neither the other callbacks nor the queued actions', () => {
  const log = []
  const { result } = renderHook(() =>
    useToggle({
      onToggle(on) {
        if (!on) return
        result.current.turnOff()
        throw new Error('mine')
      },
      onTurnOn: () => log.push('on'),
      onTurnOff: () => log.push('off'),
    }),
  )
  act(() => void expect(result.current.turnOn).toThrow('mine'))
  expect([result.current.on, log]).toEqual([false, ['on', 'off']])
})

test.each([1, 2])('a callback that always toggles %i times gets an error', (times) => {
  const onToggle = () => Array.from({ length: times }, result.current.toggle)
  const { result, rerender } = renderHook(useToggle, { initialProps: { onToggle } })
  act(() => void expect(result.current.toggle).toThrow('over 1000 nested changes'))
  rerender({})
  act(result.current.turnOff)
  expect(result.current.on).toBe(false)
})

test('one callback may make more changes than may be nested', () => {
  const onToggle = vi.fn()
  onToggle.mockImplementationOnce(() => Array.from({ length: 2000 }, result.current.toggle))
  const { result } = renderHook(() => useToggle({ onToggle }))
  act(result.current.toggle)
  expect(onToggle).toHaveBeenCalledTimes(2001)
})
