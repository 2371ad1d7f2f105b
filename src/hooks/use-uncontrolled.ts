'use client'

import { useState } from 'react'
import { runInOrder, type TaskQueue } from '../core/queue.js'
import { useValue } from '../core/use-value.js'
import { useHandlers } from './use-handlers.js'

/** The options of `useUncontrolled`. */
export interface UncontrolledOptions<T, Extra extends unknown[] = []> {
  /** The value to show. Giving it makes the state controlled. */
  value?: T | undefined
  /** The value to start with. */
  defaultValue?: T | undefined
  /** The value to start with when there is no `defaultValue`. */
  finalValue?: T | undefined
  /** Called for each `set`, with its arguments. */
  onChange?: ((value: T, ...extra: Extra) => void) | undefined
}

type Result<Shown, T, Extra extends unknown[]> = [
  value: Shown,
  set: (value: T, ...extra: Extra) => void,
  isControlled: boolean,
]

/** State for a component of your own that works both controlled and uncontrolled. */
export function useUncontrolled<T, Extra extends unknown[] = unknown[]>(
  options: UncontrolledOptions<T, Extra> & ({ value: T } | { defaultValue: T } | { finalValue: T }),
): Result<T, T, Extra>
/** With no value to fall back on, the state may be undefined. */
export function useUncontrolled<T, Extra extends unknown[] = unknown[]>(
  options: UncontrolledOptions<T, Extra>,
): Result<T | undefined, T, Extra>
export function useUncontrolled<T, Extra extends unknown[]>({
  value,
  finalValue,
  defaultValue = finalValue,
  onChange,
}: UncontrolledOptions<T, Extra>): Result<T | undefined, T, Extra> {
  const [shown, cell] = useValue(value, defaultValue)
  const [queue] = useState<TaskQueue>([])
  const { set } = useHandlers({
    set: (next: T, ...extra: Extra) =>
      runInOrder(queue, () => {
        cell.set(next)
        onChange?.(next, ...extra)
      }),
  })
  return [shown, set, value !== undefined]
}
