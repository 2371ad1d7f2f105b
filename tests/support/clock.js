// A simulated clock, so that each order of events is certain and takes no real time.
import { act } from '@testing-library/react'
import { onTestFinished, vi } from 'vitest'

export const stopClock = () => void vi.useRealTimers()

/** Puts `setTimeout` on the simulated clock, until `stopClock` or the end of the test. */
export function startClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(stopClock)
}

export const wait = (delay) => new Promise((resolve) => setTimeout(resolve, delay))

/** Runs timers one by one, with all that React does in between. Returns whether they ran out. */
export async function runToRest(maxSteps = 1000) {
  for (let steps = 0; steps < maxSteps && vi.getTimerCount() > 0; steps++) {
    await act(async () => vi.advanceTimersToNextTimer())
  }
  return vi.getTimerCount() === 0
}
