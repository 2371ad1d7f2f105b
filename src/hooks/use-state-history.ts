'use client'

import { useState } from 'react'
import { useHandlers } from './use-handlers.js'
import { isIndex } from './values.js'

/** The state of `useStateHistory`. */
export interface StateHistory<T> {
  /** The current value. */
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

function moveTo<T>(history: StateHistory<T>, index: number): StateHistory<T> {
  const all = [...history.previous, history.current, ...history.next]
  if (!isIndex(all, index)) return history
  return { current: all[index] as T, previous: all.slice(0, index), next: all.slice(index + 1) }
}

/** A value with undo and redo. */
export function useStateHistory<T>(initial: T): [StateHistory<T>, StateHistoryHandlers<T>] {
  const [history, update] = useState<StateHistory<T>>({ current: initial, previous: [], next: [] })
  const handlers = useHandlers({
    set: (value: T) =>
      update((state) => ({
        current: value,
        previous: [...state.previous, state.current],
        next: [],
      })),
    back: () => update((state) => moveTo(state, state.previous.length - 1)),
    forward: () => update((state) => moveTo(state, state.previous.length + 1)),
    go: (index: number) => update((state) => moveTo(state, index)),
  })
  return [history, handlers]
}
