'use client'

import { useState } from 'react'
import { useHandlers } from './use-handlers.js'
import { isIndex } from './values.js'

/** The state of `useStateHistory`. */
export interface StateHistory<T> {
  /** The value now. */
  current: T
  /** The values before it, oldest first. */
  previous: T[]
  /** The values that `back` left, nearest first. */
  next: T[]
}

/** The handlers of `useStateHistory`. A move to where there is no entry does nothing. */
export interface StateHistoryHandlers<T> {
  /** Adds a value after the current one, and drops `next`. */
  set: (value: T) => void
  /** Undoes one step. */
  back: () => void
  /** Redoes one step. */
  forward: () => void
  /** Goes to an entry, counted from the oldest, which is 0. */
  go: (index: number) => void
}

function moved<T>(history: StateHistory<T>, index: number): StateHistory<T> {
  const all = [...history.previous, history.current, ...history.next]
  if (!isIndex(all, index)) return history
  return { current: all[index] as T, previous: all.slice(0, index), next: all.slice(index + 1) }
}

/** A value with undo and redo. */
export function useStateHistory<T>(initial: T): [StateHistory<T>, StateHistoryHandlers<T>] {
  const [history, update] = useState<StateHistory<T>>({ current: initial, previous: [], next: [] })
  const handlers = useHandlers({
    set: (value: T) =>
      update((now) => ({ current: value, previous: [...now.previous, now.current], next: [] })),
    back: () => update((now) => moved(now, now.previous.length - 1)),
    forward: () => update((now) => moved(now, now.previous.length + 1)),
    go: (index: number) => update((now) => moved(now, index)),
  })
  return [history, handlers]
}
