'use client'

import { useState, type SetStateAction } from 'react'
import { useHandlers } from './use-handlers.js'
import { resolve } from './values.js'

/** The options of `useCounter`. */
export interface CounterOptions {
  /** The lowest count. */
  min?: number | undefined
  /** The highest count. When it is below `min`, as for an empty list, `min` wins. */
  max?: number | undefined
}

/** The handlers of `useCounter`. */
export interface CounterHandlers {
  /** Adds one. */
  increment: () => void
  /** Subtracts one. */
  decrement: () => void
  /** Sets the count. NaN, as from an empty number field, is ignored. */
  set: (count: SetStateAction<number>) => void
  /** Returns to the initial count. */
  reset: () => void
}

/** A number that always stays between `min` and `max`. */
export function useCounter(
  initial = 0,
  { min = -Infinity, max = Infinity }: CounterOptions = {},
): [number, CounterHandlers] {
  if ([initial, min, max].some((number) => Number.isNaN(Number(number)))) {
    throw new RangeError(
      `toggle-kit: useCounter got ${initial}, with min ${min} and max ${max}. Pass numbers.`,
    )
  }

  const clamp = (count: number) => Math.max(min, Math.min(max, count))
  const [count, setCount] = useState(clamp(initial))
  const set = (next: SetStateAction<number>) =>
    setCount((current) => {
      const result = clamp(resolve(next, clamp(current)))
      return Number.isNaN(result) ? current : result
    })

  const handlers = useHandlers({
    increment: () => set((current) => current + 1),
    decrement: () => set((current) => current - 1),
    set,
    reset: () => set(initial),
  })
  return [clamp(count), handlers]
}
