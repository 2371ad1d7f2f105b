import type { SetStateAction, SyntheticEvent } from 'react'

export const resolve = <T>(next: SetStateAction<T>, current: T): T =>
  typeof next === 'function' ? (next as (current: T) => T)(current) : next

/** Whether an argument is a React or DOM event. `instanceof` would fail across frames. */
export const isEvent = (value: unknown): value is SyntheticEvent | Event =>
  typeof value === 'object' && value !== null && 'target' in value && 'preventDefault' in value

export const isIndex = (list: readonly unknown[], index: number) =>
  Number.isInteger(index) && index >= 0 && index < list.length
