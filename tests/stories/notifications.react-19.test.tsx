// Queues of saves in the notifications recipe, on a simulated clock. Its server answers after
// 800 ms, and fails every third request.
import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const TOPICS = ['Mentions', 'Replies', 'Releases']

beforeEach(async () => {
  // The server counts its requests in the module, so each test loads a new one.
  vi.resetModules()
  const { Notifications } = await import('../../stories/recipes/examples/notifications')
  vi.useFakeTimers()
  // Testing Library looks for this name to move a simulated clock.
  vi.stubGlobal('jest', vi)
  render(<Notifications />)
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const status = () => screen.getByRole('status').textContent
const topicsOn = () => TOPICS.filter((name) => screen.getByRole('switch', { name }).checked)
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))
const waitForSaves = () => act(() => vi.runAllTimersAsync())

/** Clicks each switch before the last one's save has ended. */
async function click(names) {
  for (const name of names.split(' ')) {
    await userEvent.click(screen.getByRole('switch', { name }), { delay: null })
    await wait(700)
  }
}

test.each([
  ['Mentions Replies', ['Releases'], 'Saved'],
  ['Mentions Replies Releases Mentions Replies', TOPICS, 'Releases could not be saved. Try again.'],
  [
    'Mentions Replies Releases Mentions Mentions Replies',
    ['Releases'],
    'Replies and Releases could not be saved. Try again.',
  ],
  // The switch of them all names only the settings that it would have changed.
  ['Mentions Replies Notifications', ['Releases'], 'Releases could not be saved. Try again.'],
  // A later save of the same setting takes the place of the one that failed.
  ['Mentions Replies Releases Releases', ['Releases'], 'Saved'],
  ['Mentions Replies Releases Notifications', TOPICS, 'Saved'],
  // The last save fails too, but it asks for what the server has.
  ['Mentions Replies Releases Mentions Replies Releases', TOPICS, 'Saved'],
])('clicks on %s end with %j on, and "%s"', async (names, on, text) => {
  await click(names)
  await waitForSaves()
  expect([topicsOn(), status()]).toEqual([on, text])
})

test('a failure shows when its switch goes back, and not before', async () => {
  await click('Mentions Replies Releases Mentions Replies')
  expect(topicsOn()).not.toContain('Releases')
  while (!topicsOn().includes('Releases')) {
    expect(status()).toBe('Saving…')
    await wait(100)
  }
  expect(status()).toBe('Releases could not be saved. Try again.')
})

test('a failure stays until that setting is tried again', async () => {
  await click('Mentions Replies Releases')
  await waitForSaves()

  await click('Mentions')
  expect(status()).toMatch(/^Releases could not be saved.*Saving…$/)
  await waitForSaves()
  expect(status()).toBe('Releases could not be saved. Try again.')

  await click('Releases')
  expect(status()).toBe('Saving…')
  await waitForSaves()
  expect([topicsOn(), status()]).toEqual([['Mentions'], 'Saved'])
})
