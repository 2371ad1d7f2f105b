'use client'

import { useMemo, useState } from 'react'
import { useHandlers } from './use-handlers.js'
import type { Initial } from './values.js'

/** Off, or on with data. Check `is` before reading `data`. */
export type FeatureState<T> = { is: 'off' } | { is: 'on'; data: T }

/** What `useFeature` returns. */
export type Feature<T> = FeatureState<T> & {
  /** Turns it on, with this data. */
  on: (data: T) => void
  /** Turns it off, and drops the data. */
  off: () => void
  /** Replaces the state. */
  set: (state: FeatureState<T>) => void
  /** Returns to the first render's state. */
  reset: () => void
}

const OFF = { is: 'off' } as const

function isSame<T>(a: FeatureState<T>, b: FeatureState<T>) {
  return a.is === 'on' && b.is === 'on' ? Object.is(a.data, b.data) : a.is === b.is
}

/** A feature that has data only while it is on. */
export function useFeature<T>(initial: Initial<FeatureState<T>> = OFF): Feature<T> {
  const [first] = useState(initial)
  const [state, setState] = useState(first)
  const set = (next: FeatureState<T>) => setState((now) => (isSame(now, next) ? now : next))
  const handlers = useHandlers({
    on: (data: T) => set({ is: 'on', data }),
    off: () => set(OFF),
    set,
    reset: () => set(first),
  })
  return useMemo(() => ({ ...state, ...handlers }), [state, handlers])
}
