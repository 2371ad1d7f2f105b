'use client'

import { useState, type SetStateAction, type SyntheticEvent } from 'react'
import { warnOnce } from '../core/warnings.js'
import { useHandlers } from './use-handlers.js'
import { isEvent, resolve } from './values.js'

/** Advances when given nothing or an event, and jumps when given a value or an updater. */
export type CycleNext<T> = (to?: SetStateAction<T> | SyntheticEvent | Event) => void

interface Position<T> {
  value: T
  index: number
}

/** Where a position is now. The index tells equal values apart; the value follows a reordering. */
function locate<T>(values: readonly T[], { value, index }: Position<T>) {
  if (Object.is(values[index], value)) return index
  const moved = values.indexOf(value)
  return moved >= 0 ? moved : index < values.length ? index : 0
}

/** Steps through a list of values, and wraps around. */
export function useCycle<const T = boolean>(
  values: readonly T[] = [false, true] as T[],
): [T, CycleNext<T>] {
  if (!Array.isArray(values) || values.length === 0) {
    throw new Error('toggle-kit: useCycle got no values. Pass an array with at least one.')
  }

  const at = (index: number): Position<T> => ({ value: values[index] as T, index })
  const [position, setPosition] = useState(at(0))

  const next: CycleNext<T> = (to) =>
    setPosition((current) => {
      const from = locate(values, current)
      if (to === undefined || isEvent(to)) return at((from + 1) % values.length)
      const index = values.indexOf(resolve(to, at(from).value))
      if (process.env.NODE_ENV !== 'production' && index < 0) {
        warnOnce('useCycle ignored a value that is not in its list. Pass one that is.')
      }
      return index < 0 ? current : at(index)
    })

  return [at(locate(values, position)).value, useHandlers({ next }).next]
}
