// What the hooks that remember a value have in common.
import { act, renderHook, screen } from '@testing-library/react'
import { Suspense } from 'react'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { createSuspender, hookError, hydrate, serverRender, values } from '../support/react'
import { STORED_HOOKS } from '../support/stored-hooks'

beforeEach(() => {
  localStorage.clear()
  sessionStorage.clear()
})

const fail = () => {
  throw new Error('denied')
}

describe.each(STORED_HOOKS)('%s', (name, { useStored, ON, OFF }) => {
  const setup = (key, options) => renderHook(() => useStored(key, options)).result

  test('users of a key and a storage agree', () => {
    const [a, b, session] = [setup('k'), setup('k'), setup('k', { storage: 'session' })]
    act(a.current.toggle)
    expect([b.current.on, session.current.on]).toEqual([true, false])
    act(b.current.reset)
    act(session.current.toggle)
    expect([a.current.on, { ...localStorage }, { ...sessionStorage }]).toEqual([
      false,
      {},
      { k: ON },
    ])
  })

  test('a change of key shows the new value and writes nothing', () => {
    localStorage.setItem('a', ON)
    const { result, rerender } = renderHook((key) => useStored(key), { initialProps: 'a' })
    rerender('b')
    expect(result.current.on).toBe(false)
    expect({ ...localStorage }).toEqual({ a: ON })
    act(result.current.toggle)
    expect({ ...localStorage }).toEqual({ a: ON, b: ON })
  })

  test('takes a storage object, also one written inline', () => {
    const map = new Map()
    const { result } = renderHook(() =>
      useStored('k', {
        storage: {
          getItem: (key) => map.get(key),
          setItem: (key, text) => map.set(key, text),
          removeItem: (key) => map.delete(key),
        },
      }),
    )
    act(result.current.toggle)
    expect([result.current.on, ...map]).toEqual([true, ['k', ON]])
  })

  test('works in memory when storage is blocked', () => {
    vi.spyOn(window, 'localStorage', 'get').mockImplementation(fail)
    const onError = vi.fn()
    // What could not be stored stays in memory, so each hook needs its own key.
    const key = `blocked ${name}`
    const [a, b] = [setup(key, { onError }), setup(key)]
    act(a.current.toggle)
    expect([a.current.on, b.current.on]).toEqual([true, true])
    expect(values(onError).map(({ message, cause }) => [message, cause.message])).toEqual([
      [expect.stringContaining(`read "${key}"`), 'denied'],
      [expect.stringContaining(`write "${key}"`), 'denied'],
    ])
  })

  test('works in memory while storage is full, and writes again once it is not', () => {
    localStorage.setItem('full', ON)
    const setItem = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(fail)
    const onError = vi.fn()
    const result = setup('full', { onError })
    act(result.current.toggle)
    expect(result.current.on).toBe(false)
    setItem.mockRestore()
    act(result.current.toggle)
    expect(result.current.on).toBe(true)
    act(result.current.toggle)
    expect(localStorage.getItem('full')).toBe(OFF)
    expect(onError).toHaveBeenCalledOnce()
  })

  test("hydrates above a pending Suspense boundary without losing the server's HTML", async () => {
    localStorage.setItem('k', ON)
    const { Slow, resolve } = createSuspender()
    function App({ Wrap }) {
      const { on } = useStored('k')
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
    expect(hookError(() => useStored())).toContain('key must be a string')
    expect(hookError(() => useStored('k', { storage: 'cookie' }))).toContain("'session'")
  })

  test('a change reads its own key only, in this tab and from another', () => {
    const [mine] = ['mine', 'a', 'b'].map((key) => setup(key))
    const getItem = vi.spyOn(Storage.prototype, 'getItem')
    act(mine.current.toggle)
    act(() => void window.dispatchEvent(new StorageEvent('storage', { key: 'mine' })))
    expect(new Set(values(getItem))).toEqual(new Set(['mine']))
  })
})
