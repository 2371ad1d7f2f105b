'use client'

import { useMemo, useState } from 'react'
import { useHandlers } from './use-handlers.js'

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
export function useFeature<T>(
  initial: FeatureState<T> | (() => FeatureState<T>) = OFF,
): Feature<T> {
  const [initialState] = useState(initial)
  const [state, setState] = useState(initialState)
  const set = (next: FeatureState<T>) =>
    setState((current) => (isSame(current, next) ? current : next))
  const handlers = useHandlers({
    on: (data: T) => set({ is: 'on', data }),
    off: () => set(OFF),
    set,
    reset: () => set(initialState),
  })
  return useMemo(() => ({ ...state, ...handlers }), [state, handlers])
}
