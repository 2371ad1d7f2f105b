'use client'

import { useMemo, useState } from 'react'
import { useHandlers } from './use-handlers.js'

/** The options of `useQueue`. */
export interface QueueOptions<T> {
  /** The items to start with. */
  initialValues?: readonly T[] | undefined
  /** How many items are active at once. */
  limit: number
}

/** What `useQueue` returns. */
export interface QueueState<T> {
  /** The first `limit` items. */
  state: T[]
  /** The items that are waiting. */
  queue: T[]
  /** Adds items at the end. */
  add: (...items: T[]) => void
  /** Replaces all items, active and waiting, with what `fn` makes of a copy of them. */
  update: (fn: (items: T[]) => T[]) => void
  /** Drops the items that are waiting. */
  cleanQueue: () => void
}

/** A list of which the first `limit` items are active, while the rest wait. */
export function useQueue<T>({ initialValues = [], limit }: QueueOptions<T>): QueueState<T> {
  if (!(limit >= 0)) {
    throw new RangeError(`toggle-kit: useQueue got a limit of ${limit}. Pass 0 or more.`)
  }

  const [items, setItems] = useState(initialValues)
  const handlers = useHandlers({
    add: (...added: T[]) => setItems((current) => [...current, ...added]),
    update: (fn: (items: T[]) => T[]) => setItems((current) => fn([...current])),
    cleanQueue: () => setItems((current) => current.slice(0, limit)),
  })
  return useMemo(
    () => ({ state: items.slice(0, limit), queue: items.slice(limit), ...handlers }),
    [items, limit, handlers],
  )
}
