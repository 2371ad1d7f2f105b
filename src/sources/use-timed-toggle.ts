'use client'

import { useEffect } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import { useApi } from '../core/use-api.js'
import { useForceUpdate } from '../core/use-force-update.js'
import { useValue } from '../core/use-value.js'

/** The options of `useTimedToggle`. */
export type TimedToggleOptions = Omit<ToggleOptions, 'on'>

// setTimeout fires at once when given more than this.
const MAX_TIMEOUT_MS = 2 ** 31 - 1

/** A toggle that returns to its default after `ms` milliseconds. `Infinity` means never. */
export function useTimedToggle(ms: number, options: TimedToggleOptions = {}): ToggleApi {
  if (typeof ms !== 'number' || !(ms >= 0)) {
    throw new RangeError(
      `toggle-kit: useTimedToggle got ${String(ms)} (${typeof ms}). ` +
        'Pass a number of milliseconds, 0 or more, or Infinity for never.',
    )
  }

  const defaultOn = !!options.defaultOn
  const [on, cell] = useValue(undefined, defaultOn)
  const [restartCount, restartTimer] = useForceUpdate()
  function set(next: boolean) {
    cell.set(next)
    if (next !== defaultOn) restartTimer()
  }
  const api = useApi(options, { ...cell, set }, on)
  const { reset } = api

  useEffect(() => {
    if (on === defaultOn || ms === Infinity) return
    let timer: ReturnType<typeof setTimeout>
    function wait(remainingMs: number) {
      const delay = Math.min(remainingMs, MAX_TIMEOUT_MS)
      timer = setTimeout(() => (remainingMs > delay ? wait(remainingMs - delay) : reset()), delay)
    }
    wait(ms)
    return () => clearTimeout(timer)
  }, [on, defaultOn, ms, restartCount, reset])

  return api
}
