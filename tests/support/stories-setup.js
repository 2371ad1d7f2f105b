import { beforeAll, expect, vi } from 'vitest'
import { testOnly } from '../../stories/support/plays'
import './console.js'

// If `testOnly` took these tests for a visitor, every story would pass without its assertions.
beforeAll(async () => {
  const play = vi.fn()
  await testOnly(play)()
  expect(play).toHaveBeenCalled()
})
