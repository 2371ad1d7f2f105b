import { act, renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { useOptimisticToggle } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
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
