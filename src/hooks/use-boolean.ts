'use client'

import { useMemo } from 'react'
import { useToggle } from '../core/use-toggle.js'

/** The handlers of `useBoolean`. */
export interface BooleanHandlers {
  /** Sets it to true. */
  on: () => void
  /** Sets it to false. */
  off: () => void
  /** Flips it. */
  toggle: () => void
}

/** A boolean, with `on`, `off` and `toggle`. */
export function useBoolean(initial = false): [boolean, BooleanHandlers] {
  const { on, turnOn, turnOff, toggle } = useToggle({ defaultOn: initial })
  return [on, useMemo(() => ({ on: turnOn, off: turnOff, toggle }), [turnOn, turnOff, toggle])]
}
