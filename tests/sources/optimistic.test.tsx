import { act, renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { useOptimisticToggle } from 'toggle-kit'
import { expect, onTestFinished, test, vi } from 'vitest'
import { takeLogs } from '../support/console.js'
import { deferred, hookError, values } from '../support/react'

function setup(initialProps = {}) {
  const [sent, running] = [[], []]
  const server = { on: false }
  const [onError, onToggle] = [vi.fn(), vi.fn()]
  function save(on) {
    const request = { on, ...deferred() }
    sent.push(on)
    running.push(request)
    return request.promise
  }
  const settle = (ok) =>
    act(async () => {
      const { on, resolve, reject } = running.shift()
      if (!ok) return reject('offline')
      server.on = on
      resolve()
    })
  const view = renderHook((props) => useOptimisticToggle({ save, onError, onToggle, ...props }), {
    initialProps,
  })
  const click = () => act(view.result.current.toggle)
  return { ...view, sent, running, server, settle, click, onError, onToggle }
}

test('flips at once, and goes back with the error when the save fails', async () => {
  const { result, click, settle, onError, onToggle } = setup()
  click()
  expect(result.current).toMatchObject({ on: true, pending: true })
  await settle(false)
  expect(result.current).toMatchObject({ on: false, pending: false, error: 'offline' })
  expect(onError.mock.calls).toEqual([['offline', true]])
  expect(values(onToggle)).toEqual([true])
  click()
  expect(result.current.error).toBeUndefined()
})

test('a save that throws counts as failed', async () => {
  const { result } = setup({ save: () => JSON.parse('{') })
  await act(async () => result.current.toggle())
  expect(result.current).toMatchObject({ on: false, error: expect.any(SyntaxError) })
})

test('clicks collapse into one more save, which is sent even after unmounting', async () => {
  const { click, settle, unmount, sent } = setup()
  for (let clicks = 0; clicks < 6; clicks++) click()
  unmount()
  await settle(true)
  await settle(true)
  expect(sent).toEqual([true, false])
})

test('does not flicker while the prop catches up, and adopts a new one when idle', async () => {
  const { result, rerender, click, settle, sent, onToggle } = setup({ on: false })
  click()
  await settle(true)
  rerender({ on: false })
  expect(result.current.on).toBe(true)
  rerender({ on: true })
  rerender({ on: false })
  expect(result.current.on).toBe(false)
  expect([sent, values(onToggle)]).toEqual([[true], [true]])
})

test('a prop that arrives during a save waits, and is what a failure returns to', async () => {
  const { result, rerender, click, settle } = setup({ on: false })
  click()
  click()
  rerender({ on: true })
  expect(result.current.on).toBe(false)
  await settle(false)
  await settle(false)
  expect(result.current.on).toBe(true)
})

test('without save it throws', () => {
  expect(hookError(() => useOptimisticToggle({}))).toContain('needs `save`')
})

test('under random clicks, delays and failures it ends where the server does', async () => {
  const events = fc.array(fc.constantFrom('click', 'click', 'succeed', 'fail'), { size: 'medium' })
  await fc.assert(
    fc.asyncProperty(events, async (script) => {
      const { result, click, settle, running, server, sent, unmount } = setup()
      let [intent, clicks, lastOk] = [false, 0, true]
      for (const event of [...script, 'succeed', 'succeed']) {
        if (event === 'click') {
          intent = !result.current.on
          clicks++
          click()
        } else if (running.length > 0) await settle((lastOk = event === 'succeed'))
        expect(running).toHaveLength(result.current.pending ? 1 : 0)
        expect(result.current.on).toBe(result.current.pending ? intent : server.on)
      }
      expect(running).toEqual([])
      expect(sent.length).toBeLessThanOrEqual(clicks)
      expect(lastOk ? server.on : result.current.error).toBe(lastOk ? intent : 'offline')
      unmount()
    }),
    { seed: 1, numRuns: 200 },
  )
})

function setupRecords(withId) {
  const [sent, running] = [[], []]
  const view = renderHook(
    ({ record, on = false }) =>
      useOptimisticToggle({
        on,
        id: withId ? record : undefined,
        save(next) {
          sent.push(`${record} ${next}`)
          return new Promise((resolve) => running.push(resolve))
        },
      }),
    { initialProps: { record: 'A' } },
  )
  const click = () => act(view.result.current.toggle)
  return { ...view, sent, click, finish: () => act(async () => running.shift()()) }
}

test.each([true, false])('a change is saved by the render that made it (id: %s)', async (id) => {
  const { click, rerender, finish, sent } = setupRecords(id)
  click()
  click()
  rerender({ record: 'B' })
  await finish()
  await finish()
  expect(sent).toEqual(['A true', 'A false'])
})

test('with `id`, each record has its own value and its own saves', async () => {
  const { result, click, rerender, finish, sent } = setupRecords(true)
  click()
  rerender({ record: 'B' })
  expect(result.current).toMatchObject({ on: false, pending: false })
  click()
  rerender({ record: 'A' })
  expect(result.current).toMatchObject({ on: true, pending: true })
  click()
  expect(sent).toEqual(['A true', 'B true'])
  for (let saves = 0; saves < 3; saves++) await finish()
  expect(sent).toEqual(['A true', 'B true', 'A false'])
  expect(result.current).toMatchObject({ on: false, pending: false })
})

async function saveOnThenOff() {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const view = setup({ on: false })
  view.click()
  view.click()
  await view.settle(true)
  await view.settle(true)
  function serverSays(on, afterMs) {
    act(() => void vi.advanceTimersByTime(afterMs))
    view.rerender({ on })
    return view.result.current.on
  }
  return serverSays
}

test('a prop that repeats each save late causes no flicker', async () => {
  const serverSays = await saveOnThenOff()
  const shown = [serverSays(true, 400), serverSays(false, 400), serverSays(true, 1)]
  expect(shown).toEqual([false, false, true])
})

test.each([400, 2000])(
  'a prop that skips the echoes and moves %i ms later is adopted',
  async (ms) => {
    const serverSays = await saveOnThenOff()
    expect([serverSays(true, ms), serverSays(true, 2000)]).toEqual([ms === 2000, true])
  },
)

test.each([
  ['moved there and back', [true, false], false],
  ['never moved', [], true],
])('two seconds after a save, with a prop that %s', async (_, props, expected) => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const { result, rerender, click, settle } = setup({ on: false })
  click()
  for (const on of props) rerender({ on })
  await settle(true)
  act(() => void vi.advanceTimersByTime(1999))
  expect(result.current.on).toBe(true)
  act(() => void vi.advanceTimersByTime(1))
  expect(result.current.on).toBe(expected)
})

test('a prop that moved for an earlier save does not undo a later one', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const { result, rerender, click, settle } = setup({ on: false })
  click()
  rerender({ on: true })
  await settle(true)
  click()
  await settle(true)
  act(() => void vi.advanceTimersByTime(5000))
  expect(result.current.on).toBe(false)
})

test('an array or an object as the id warns, and still tells the records apart', () => {
  const files = [null, new File([], 'a'), new File([], 'b')]
  const circular = [null, {}, {}].map((it) => it && Object.assign(it, { self: it }))
  for (const idOf of [
    (post) => ['post', post],
    (post) => ({ post }),
    (post) => ({ post: BigInt(post) }),
    (post) => files[post],
    (post) => circular[post],
  ]) {
    const save = () => deferred().promise
    const { result, rerender } = renderHook(
      (post) => useOptimisticToggle({ id: idOf(post), on: false, save }),
      { initialProps: 1 },
    )
    act(result.current.toggle)
    expect(result.current.on).toBe(true)
    rerender(2)
    expect(result.current.on).toBe(false)
  }
  expect(takeLogs()).toEqual([expect.stringContaining('must be a string or a number')])
})
