'use client'

import { useReducer } from 'react'

/** Some of the state's properties, or a function of the state that returns them. */
export type StatePatch<T> = Partial<T> | ((current: T) => Partial<T>)

function merge<T>(current: T, patch: StatePatch<T>): T {
  return { ...current, ...(typeof patch === 'function' ? patch(current) : patch) }
}

/** An object whose setter merges what it is given. */
export function useSetState<T extends object>(initial: T): [T, (patch: StatePatch<T>) => void] {
  return useReducer(merge<T>, initial)
}
