import { act, renderHook } from '@testing-library/react'
import * as hooks from 'toggle-kit/hooks'
import { describe, expect, test } from 'vitest'
import { hydrate, serverRender } from '../support/react'

// For each hook: its arguments, made anew in every render, and a change to make.
const CASES = {
  useAsyncToggle: [() => [async () => 1], (it) => it.execute()],
  useBoolean: [() => [], (it) => it[1].toggle()],
  useCounter: [() => [0, { max: 5 }], (it) => it[1].increment()],
  useCycle: [() => [['a', 'b']], (it) => it[1]()],
  useDisclosure: [() => [false, { onOpen() {} }], (it) => it[1].open()],
  useFeature: [() => [{ is: 'off' }], (it) => it.on(1)],
  useInputState: [() => [''], (it) => it[1]('a')],
  useListState: [() => [[]], (it) => it[1].append(1)],
  useMap: [() => [[]], (it) => it.set('a', 1)],
  useQueue: [() => [{ initialValues: [], limit: 1 }], (it) => it.add(1)],
  useSet: [() => [[]], (it) => it.add(1)],
  useSetState: [() => [{}], (it) => it[1]({ a: 1 })],
  useSimpleFeature: [() => [], (it) => it.toggle()],
  useStateHistory: [() => [0], (it) => it[1].set(1)],
  useToggle: [() => [() => true], (it) => it[1]()],
  useUncontrolled: [() => [{ defaultValue: 0, onChange() {} }], (it) => it[1](1)],
  useValidatedState: [() => ['', (text) => text !== ''], (it) => it[1]('a')],
}

function functionsIn(value) {
  if (typeof value === 'function') return [value]
  if (typeof value !== 'object') return []
  return Object.getOwnPropertyNames(value).flatMap((name) => functionsIn(value[name]))
}

describe.each(Object.entries(hooks))('%s', (name, useHook) => {
  const [args, change] = CASES[name]

  test('keeps its handlers through a change', async () => {
    const { result } = renderHook(() => useHook(...args()))
    const first = result.current
    await act(async () => void change(first))
    expect(result.current).not.toEqual(first)
    expect(functionsIn(first)).not.toEqual([])
    expect(functionsIn(result.current)).toEqual(functionsIn(first))
  })

  test('renders on a server and hydrates', async () => {
    const Show = () => JSON.stringify(useHook(...args()))
    const container = serverRender(<Show />)
    const html = container.innerHTML
    await hydrate(container, <Show />)
    expect(container.innerHTML).toBe(html)
  })
})
