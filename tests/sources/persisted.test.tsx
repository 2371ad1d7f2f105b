import { act, renderHook, screen } from '@testing-library/react'
import { Suspense } from 'react'
import { usePersistedToggle } from 'toggle-kit'
import { beforeEach, expect, test, vi } from 'vitest'
import { createSuspender, hookError, hydrate, serverRender, values } from '../support/react'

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

test('a change of key shows the new value and writes nothing', () => {
  localStorage.setItem('a', 'true')
  const { result, rerender } = renderHook((key) => usePersistedToggle(key), { initialProps: 'a' })
  rerender('b')
  expect(result.current.on).toBe(false)
  expect({ ...localStorage }).toEqual({ a: 'true' })
  act(result.current.toggle)
  expect({ ...localStorage }).toEqual({ a: 'true', b: 'true' })
})

test('a refused reset keeps the key', () => {
  localStorage.setItem('k', 'false')
  act(setup('k', { stateReducer: (state) => state }).current.reset)
  expect(localStorage.getItem('k')).toBe('false')
})

test('takes a storage object, also one written inline', () => {
  const map = new Map()
  const { result } = renderHook(() =>
    usePersistedToggle('k', {
      storage: {
        getItem: (key) => map.get(key),
        setItem: (key, text) => map.set(key, text),
        removeItem: (key) => map.delete(key),
      },
    }),
  )
  act(result.current.toggle)
  expect([result.current.on, ...map]).toEqual([true, ['k', 'true']])
})

test('works in memory when storage is blocked', () => {
  vi.spyOn(window, 'localStorage', 'get').mockImplementation(fail)
  const onError = vi.fn()
  const [a, b] = [setup('blocked', { onError }), setup('blocked')]
  act(a.current.toggle)
  expect([a.current.on, b.current.on]).toEqual([true, true])
  expect(values(onError).map(({ message, cause }) => [message, cause.message])).toEqual([
    [expect.stringContaining('read "blocked"'), 'denied'],
    [expect.stringContaining('write "blocked"'), 'denied'],
  ])
})

test('works in memory while storage is full, and writes again once it is not', () => {
  localStorage.setItem('full', 'true')
  const setItem = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(fail)
  const onError = vi.fn()
  const result = setup('full', { onError })
  act(result.current.toggle)
  expect(result.current.on).toBe(false)
  setItem.mockRestore()
  act(result.current.toggle)
  expect(result.current.on).toBe(true)
  act(result.current.toggle)
  expect(localStorage.getItem('full')).toBe('false')
  expect(onError).toHaveBeenCalledOnce()
})

test("hydrates above a pending Suspense boundary without losing the server's HTML", async () => {
  localStorage.setItem('k', 'true')
  const { Slow, resolve } = createSuspender()
  function App({ Wrap }) {
    const { on } = usePersistedToggle('k')
    return (
      <>
        <output>{String(on)}</output>
        <Suspense fallback="loading">
          <Wrap>
            <p>content</p>
          </Wrap>
        </Suspense>
      </>
    )
  }
  const container = serverRender(<App Wrap={({ children }) => children} />)
  const content = screen.getByText('content')
  expect(screen.getByRole('status')).toHaveTextContent('false')
  await hydrate(container, <App Wrap={Slow} />)
  act(() => void window.dispatchEvent(new Event('pageshow')))
  expect(content).toBeVisible()
  await resolve()
  expect(screen.getByRole('status')).toHaveTextContent('true')
  expect(screen.getByText('content')).toBe(content)
})

test('a bad key or storage gets an error', () => {
  expect(hookError(() => usePersistedToggle())).toContain('key must be a string')
  expect(hookError(() => usePersistedToggle('k', { storage: 'cookie' }))).toContain("'session'")
})

test('a change reads its own key only, in this tab and from another', () => {
  const [mine] = ['mine', 'a', 'b'].map((key) => setup(key))
  const getItem = vi.spyOn(Storage.prototype, 'getItem')
  act(mine.current.toggle)
  act(() => void window.dispatchEvent(new StorageEvent('storage', { key: 'mine' })))
  expect(new Set(values(getItem))).toEqual(new Set(['mine']))
})

test("the theme's words are not read as on or off", () => {
  localStorage.setItem('k', 'dark')
  const onError = vi.fn()
  expect(setup('k', { onError }).current.on).toBe(false)
  expect(onError).toHaveBeenCalledOnce()
})
