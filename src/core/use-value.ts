import { useRef, useState } from 'react'

/** Reads and writes a value, and sees writes that have not rendered yet. */
export interface Cell<T> {
  get: () => T
  set: (value: T) => void
}

/**
 * React state that a prop can take over. Returns the value to show, and a cell to use from the
 * time this render commits.
 */
export function useValue<T>(prop: T | undefined, initial: T): [T, Cell<T>] {
  const [state, setState] = useState({ value: initial })
  const own = useRef(initial)
  // Made anew by each render, so a change that the owner ignores is forgotten at the next commit.
  const latest = prop === undefined ? own : { current: prop }

  return [
    prop === undefined ? state.value : prop,
    {
      get: () => latest.current,
      set(value) {
        if (Object.is(value, latest.current)) return
        latest.current = own.current = value
        // A new object forces that next commit, also when the owner does nothing.
        setState({ value })
      },
    },
  ]
}
