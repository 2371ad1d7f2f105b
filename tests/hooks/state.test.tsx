import { act, render, renderHook, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { startTransition } from 'react'
import {
  useCounter,
  useInputState,
  useListState,
  useMap,
  useQueue,
  useSet,
  useSetState,
  useStateHistory,
  useUncontrolled,
  useValidatedState,
} from 'toggle-kit/hooks'
import { expect, test, vi } from 'vitest'
import { hookError } from '../support/react'

/** Makes the calls in one batch, and returns what the hook gives after it. */
function after(useHook, calls) {
  const { result } = renderHook(useHook)
  act(() => void calls(result.current))
  return result.current
}

test.each([
  [{ value: 'a', defaultValue: 'b' }, 'a', 'a', true],
  [{ value: null, defaultValue: 'b' }, null, null, true],
  [{ defaultValue: 'b', finalValue: 'c' }, 'b', 'x', false],
  [{ finalValue: 'c' }, 'c', 'x', false],
])('useUncontrolled(%j)', (options, first, second, isControlled) => {
  const onChange = vi.fn()
  const { result } = renderHook(() => useUncontrolled({ ...options, onChange }))
  expect(result.current[0]).toBe(first)
  act(() => result.current[1]('x', 1, 2))
  expect(result.current).toEqual([second, expect.any(Function), isControlled])
  expect(onChange.mock.calls).toEqual([['x', 1, 2]])
})

test('useCounter is always clamped', () => {
  const { result, rerender } = renderHook((range) => useCounter(-5, range), {
    initialProps: { min: 0, max: 2 },
  })
  const { increment, decrement, set, reset } = result.current[1]
  expect(result.current[0]).toBe(0)
  act(() => [increment, increment, increment, decrement, () => set(NaN)].forEach((call) => call()))
  expect(result.current[0]).toBe(1)
  rerender({ min: 4 })
  expect(result.current[0]).toBe(4)
  act(increment)
  expect(result.current[0]).toBe(5)
  act(reset)
  expect(result.current[0]).toBe(4)
  expect(hookError(() => useCounter(0, { max: NaN }))).toContain('Pass numbers')
})

test('useCounter lets min win, as for an empty list', () => {
  const { result, rerender } = renderHook((max) => useCounter(0, { min: 0, max }), {
    initialProps: -1,
  })
  act(result.current[1].increment)
  expect(result.current[0]).toBe(0)
  rerender(2)
  act(result.current[1].increment)
  expect(result.current[0]).toBe(1)
})

const upper = (item) => item.toUpperCase()

test.each([
  ['setState', [['z']], 'z'],
  ['append', ['x', 'y'], 'abcxy'],
  ['prepend', ['x', 'y'], 'xyabc'],
  ['insert', [1, 'x', 'y'], 'axybc'],
  ['insert', [9, 'x'], 'abcx'],
  ['insert', [-1, 'x'], 'xabc'],
  ['pop', [], 'ab'],
  ['shift', [], 'bc'],
  ['apply', [upper], 'ABC'],
  ['applyWhere', [(_, index) => index > 0, upper], 'aBC'],
  ['remove', [2, 0, 9, -1], 'b'],
  ['reorder', [{ from: 0, to: 2 }], 'bca'],
  ['reorder', [{ from: 2, to: -4 }], 'cab'],
  ['reorder', [{ from: 9, to: 0 }], 'abc'],
  ['swap', [{ from: 0, to: 2 }], 'cba'],
  ['swap', [{ from: 0, to: 3 }], 'abc'],
  ['swap', [{ from: 0.5, to: 1 }], 'abc'],
  ['setItem', [1, 'x'], 'axc'],
  ['setItem', [5, 'x'], 'abc'],
  ['filter', [(item) => item !== 'b'], 'ac'],
])('useListState %s(%j) gives %s', (name, args, expected) => {
  const [list] = after(
    () => useListState(() => Object.freeze([...'abc'])),
    ([, handlers]) => handlers[name](...args),
  )
  expect(list).toStrictEqual([...expected])
})

test('useListState setItemProp copies the item, and builds on the batch', () => {
  const [list] = after(
    () => useListState(),
    ([, { append, setItemProp }]) => {
      append(Object.freeze({ done: false }))
      setItemProp(0, 'done', true)
      setItemProp(3, 'done', true)
    },
  )
  expect(list).toStrictEqual([{ done: true }])
})

test('useSetState merges', () => {
  const [state] = after(
    () => useSetState(Object.freeze({ a: 1, b: 1, c: 1 })),
    ([, set]) => [{ a: 2 }, ({ a }) => ({ b: a + 1 })].forEach((patch) => set(patch)),
  )
  expect(state).toEqual({ a: 2, b: 3, c: 1 })
})

test('useInputState keeps every chosen option of a <select multiple>', async () => {
  function Sizes() {
    const [sizes, setSizes] = useInputState([])
    return (
      <select multiple value={sizes} onChange={setSizes} title={sizes.join()}>
        {[...'SML'].map((size) => (
          <option key={size}>{size}</option>
        ))}
      </select>
    )
  }
  render(<Sizes />)
  await userEvent.selectOptions(screen.getByRole('listbox'), ['S', 'L'])
  expect(screen.getByRole('listbox').title).toBe('S,L')
})

test('useInputState takes values and change events', async () => {
  function Fields() {
    const [text, setText] = useInputState('')
    const [checked, setChecked] = useInputState(false)
    return (
      <>
        <input value={text} onChange={setText} />
        <input type="checkbox" checked={checked} onChange={setChecked} />
        <button onClick={() => setText('set')}>{JSON.stringify([text, checked])}</button>
      </>
    )
  }
  render(<Fields />)
  await userEvent.type(screen.getByRole('textbox'), 'hi')
  await userEvent.click(screen.getByRole('checkbox'))
  await userEvent.click(screen.getByText('["hi",true]'))
  expect(screen.getByRole('textbox')).toHaveValue('set')
})

test('useValidatedState keeps an invalid value, and says so', () => {
  const { result } = renderHook(() => useValidatedState(1, (value) => value > 0))
  expect(result.current[0]).toEqual([1, true])
  act(() => result.current[1](-1))
  expect(result.current[0]).toEqual([-1, false])
})

test('useQueue', () => {
  const { result } = renderHook(() => useQueue({ initialValues: Object.freeze([1]), limit: 2 }))
  const { add, update, cleanQueue } = result.current
  act(() => {
    update((items) => (items.push(2), items))
    add(3, 4)
    update((items) => items.slice(1))
  })
  expect(result.current).toMatchObject({ state: [2, 3], queue: [4] })
  act(cleanQueue)
  expect(result.current).toMatchObject({ state: [2, 3], queue: [] })
  expect(hookError(() => useQueue({}))).toContain('0 or more')
})

test('useStateHistory', () => {
  const { result } = renderHook(() => useStateHistory('a'))
  const { set, back, forward, go } = result.current[1]
  act(() => (set('b'), set('c'), forward(), back()))
  expect(result.current[0]).toEqual({ previous: ['a'], current: 'b', next: ['c'] })
  act(() => (go(0), back(), go(7)))
  expect(result.current[0]).toEqual({ previous: [], current: 'a', next: ['b', 'c'] })
  act(() => (forward(), set('x')))
  expect(result.current[0]).toEqual({ previous: ['a', 'b'], current: 'x', next: [] })
})

test.each([
  [(map) => map.set('b', 2).set('a', 3), { a: 3, b: 2 }],
  [(map) => map.setAll([['z', 9]]), { z: 9 }],
  [(map) => map.remove('a'), {}],
  [(map) => expect([map.delete('a'), map.delete('a')]).toEqual([true, false]), {}],
  [(map) => map.clear(), {}],
  [(map) => (map.toggle('a'), map.toggle('b', 2), map.toggle('c')), { b: 2, c: true }],
  [(map) => (map.clear(), map.reset(), map.set('b', 2)), { a: 1, b: 2 }],
])('useMap: %s', (calls, expected) => {
  const { result } = renderHook(() => useMap([['a', 1]]))
  const first = result.current
  act(() => void calls(first))
  expect(result.current).toEqual(new Map(Object.entries(expected)))
  expect(first).toEqual(new Map([['a', 1]]))
})

test.each([
  [(set) => set.add(2).add(3), [1, 2, 3]],
  [(set) => set.addAll([1, 2]), [1, 2]],
  [(set) => set.remove(1), []],
  [(set) => expect([set.delete(1), set.delete(1)]).toEqual([true, false]), []],
  [(set) => set.clear(), []],
  [(set) => [1, 2, 3, 3].forEach(set.toggle), [2]],
  [(set) => (set.clear(), set.reset(), set.add(2)), [1, 2]],
])('useSet: %s', (calls, expected) => {
  const { result } = renderHook(() => useSet([1]))
  const first = result.current
  act(() => void calls(first))
  expect(result.current).toEqual(new Set(expected))
  expect(first).toEqual(new Set([1]))
})

test('a map and a set keep their identity when nothing changes', () => {
  const { result, rerender } = renderHook(() => [useMap([['a', 1]]), useSet([1])])
  const [map, set] = result.current
  act(() => void [map.set('a', 1), map.remove('z'), set.add(1), set.remove(2), set.reset()])
  rerender()
  expect(result.current[0]).toBe(map)
  expect(result.current[1]).toBe(set)
})

test('getOrInsert and getOrInsertComputed set state', () => {
  const compute = vi.fn((key) => `${key}!`)
  const map = after(
    () => useMap([['a', 1]]),
    (map) =>
      expect([
        map.getOrInsert('a', 9),
        map.getOrInsert('b', 2),
        map.getOrInsertComputed('b', compute),
        map.getOrInsertComputed('c', compute),
      ]).toEqual([1, 2, 2, 'c!']),
  )
  expect(map).toEqual(new Map(Object.entries({ a: 1, b: 2, c: 'c!' })))
  expect(compute).toHaveBeenCalledOnce()
  expect(renderHook(() => useMap().getOrInsert('in render', 1)).result.current).toBe(1)
})

test.each([
  [useSet, Set, (set, at) => set.add(at)],
  [useMap, Map, (map, at) => map.set(at, at)],
])('%o copies its contents no more often for a longer batch', (useSubject, Native, add) => {
  function copies(count) {
    const { result } = renderHook(() => useSubject())
    const iterate = vi.spyOn(Native.prototype, Symbol.iterator)
    act(() => Array.from({ length: count }, (_, at) => add(result.current, at)))
    const { length } = iterate.mock.contexts.filter((it) => it.has(0))
    iterate.mockRestore()
    expect(result.current.size).toBe(count)
    return length
  }
  expect(copies(500)).toBe(copies(5))
})

test('an edit in a transition stays out of the urgent render', () => {
  const sizes = new Set()
  const { result } = renderHook(() => {
    const set = useSet()
    sizes.add(set.size)
    return set
  })
  act(() => {
    result.current.add(1)
    startTransition(() => void result.current.add(2))
  })
  expect([...sizes]).toEqual([0, 1, 2])
})
