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

/** Finds a position in a list that may have changed: by its index if that still fits, else by value. */
function findIndex<T>(values: readonly T[], { value, index }: Position<T>) {
  if (Object.is(values[index], value)) return index
  const movedIndex = values.indexOf(value)
  return movedIndex >= 0 ? movedIndex : index < values.length ? index : 0
}

/** Steps through a list of values, and wraps around. */
export function useCycle<const T = boolean>(
  values: readonly T[] = [false, true] as T[],
): [T, CycleNext<T>] {
  if (!Array.isArray(values) || values.length === 0) {
    throw new Error('toggle-kit: useCycle got no values. Pass an array with at least one.')
  }

  const positionAt = (index: number): Position<T> => ({ value: values[index] as T, index })
  const [position, setPosition] = useState(positionAt(0))

  const next: CycleNext<T> = (to) =>
    setPosition((current) => {
      const from = findIndex(values, current)
      if (to === undefined || isEvent(to)) return positionAt((from + 1) % values.length)
      const index = values.indexOf(resolve(to, positionAt(from).value))
      if (process.env.NODE_ENV !== 'production' && index < 0) {
        warnOnce('useCycle ignored a value that is not in its list. Pass one that is.')
      }
      return index < 0 ? current : positionAt(index)
    })

  return [positionAt(findIndex(values, position)).value, useHandlers({ next }).next]
}
