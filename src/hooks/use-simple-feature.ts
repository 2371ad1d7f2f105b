'use client'

import { useMemo, useState } from 'react'
import { useToggle } from '../core/use-toggle.js'

/** What `useSimpleFeature` returns. */
export interface SimpleFeature {
  /** Whether it is on. */
  isOn: boolean
  /** Whether it is off. */
  isOff: boolean
  /** Turns it on. */
  on: () => void
  /** Turns it off. */
  off: () => void
  /** Flips it. */
  toggle: () => void
  /** Turns it on or off. */
  set: (on: boolean) => void
  /** Returns to the first render's value. */
  reset: () => void
}

/** A feature that is on or off. */
export function useSimpleFeature(initial: boolean | (() => boolean) = false): SimpleFeature {
  const [defaultOn] = useState(initial)
  const api = useToggle({ defaultOn })
  return useMemo(() => {
    const { on, turnOn, turnOff, toggle, set, reset } = api
    return { isOn: on, isOff: !on, on: turnOn, off: turnOff, toggle, set, reset }
  }, [api])
}
