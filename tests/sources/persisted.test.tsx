import { act, renderHook } from '@testing-library/react'
import { usePersistedToggle } from 'toggle-kit'
import { beforeEach, expect, test, vi } from 'vitest'
import { values } from '../support/react'

beforeEach(() => {
  localStorage.clear()
  sessionStorage.clear()
})

const setup = (key, options) => renderHook(() => usePersistedToggle(key, options)).result
const fail = () => {
  throw new Error('denied')
}

test('stores true or false under the key, only once changed, and reset removes it', () => {
  const result = setup('k')
  act(result.current.turnOff)
  expect({ ...localStorage }).toEqual({})
  act(result.current.toggle)
  expect({ ...localStorage }).toEqual({ k: 'true' })
  act(result.current.toggle)
  expect({ ...localStorage }).toEqual({ k: 'false' })
  act(result.current.reset)
  expect({ ...localStorage }).toEqual({})
})

test.each([
  ...['true', 'True', '1', 'ON', 'yes', ' true\r\n', '"true"', ' " Yes " ', '\uFEFF1'].map((it) => [
    it,
    true,
  ]),
  ...['false', 'FALSE', '0', 'Off', 'no', '\tno ', '"0"', '\u00A0off'].map((it) => [it, false]),
])('%j is read as %s in the first render, and left as it is', (text, on) => {
  localStorage.setItem('k', text)
  const seen = new Set()
  renderHook(() => seen.add(usePersistedToggle('k', { defaultOn: !on, onError: fail }).on))
  expect([...seen]).toEqual([on])
  expect(localStorage.getItem('k')).toBe(text)
})

test.each(['', 'null', '2', 'truthy', '"true', '{"on":true}'])(
  '%j gives the default and one error',
  (text) => {
    localStorage.setItem('odd', text)
    const errors = []
    const { result, rerender } = renderHook(() =>
      usePersistedToggle('odd', {
        defaultOn: true,
        onError: (error) => errors.push(error.message),
      }),
    )
    rerender()
    expect(result.current.on).toBe(true)
    expect(errors).toEqual([expect.stringContaining('"odd"')])
    expect(localStorage.getItem('odd')).toBe(text)
  },
)

test('users of a key agree, and each reports only its own changes', () => {
  const onToggle = vi.fn()
  const [a, b, session] = [setup('k'), setup('k', { onToggle }), setup('k', { storage: 'session' })]
  act(a.current.toggle)
  expect([b.current.on, session.current.on]).toEqual([true, false])
  act(() => [a, b].forEach((it) => it.current.toggle()))
  expect(values(onToggle)).toEqual([true])
  act(session.current.toggle)
  expect(sessionStorage.getItem('k')).toBe('true')
})

test('a refused reset keeps the key', () => {
  localStorage.setItem('k', 'false')
  act(setup('k', { stateReducer: (state) => state }).current.reset)
  expect(localStorage.getItem('k')).toBe('false')
})

test("the theme's words are not read as on or off", () => {
  localStorage.setItem('k', 'dark')
  const onError = vi.fn()
  expect(setup('k', { onError }).current.on).toBe(false)
  expect(onError).toHaveBeenCalledOnce()
})
