import { afterEach, beforeEach, expect, vi } from 'vitest'

let logged = []

/** Returns the errors and warnings logged so far. Any that a test does not take fail it. */
export const takeLogs = () => logged.splice(0)

/** It is logged once for a page, so a table cannot know which of its looping rows gets it. */
export function dropResetLoopWarning() {
  logged = logged.filter((message) => !message.includes('Form resets have changed a value'))
}

beforeEach(() => {
  logged = []
  for (const level of ['error', 'warn']) {
    vi.spyOn(console, level).mockImplementation((...args) => void logged.push(args.join(' ')))
  }
})

afterEach(() => {
  vi.restoreAllMocks()
  expect(takeLogs(), 'unexpected console output').toEqual([])
})
