import { useReducer, useState } from 'react'

/** Reads and writes a value, and sees writes that have not rendered yet. */
export interface Cell<T> {
  /** The value that it will end on. */
  get: () => T
  /** The value on screen, with the writes of the current batch. A waiting transition is left out. */
  seen: () => T
  set: (value: T) => void
}

interface Write<T> {
  value: T
  /** React has taken it into a render, which may yet suspend or be thrown away. */
  taken?: boolean
  /** The render that is under way had its value already. */
  idle?: boolean
}

function take<T>(previous: Write<T>, write: Write<T>) {
  write.taken = true
  write.idle = Object.is(previous.value, write.value)
  if (write.idle) queueMicrotask(() => (write.idle = false))
  return write
}

/** The cell of one render, to use from the time that it commits. */
function createCell<T>(
  log: { last: Write<T> },
  state: Write<T>,
  prop: T | undefined,
  send: (write: Write<T>) => void,
): Cell<T> {
  if (log.last !== state) log.last.idle = false
  const shown = prop === undefined ? state.value : prop
  const seen = () => (log.last.taken ? shown : log.last.value)
  // A change that the owner ignores is forgotten once it has rendered.
  const get = prop === undefined ? () => log.last.value : seen
  function set(value: T) {
    // A write that is not on screen may have been thrown away, so a repeat of it is sent too.
    // An idle one is not repeated, or a call in every render would never end.
    const settled = log.last === state || log.last.idle
    if (!settled || !Object.is(value, get())) send((log.last = { value }))
  }
  return { get, seen, set }
}

/** React state that a prop can take over. Returns the value to show, and its cell. */
export function useValue<T>(prop: T | undefined, initial: T): [T, Cell<T>] {
  const [state, send] = useReducer(take<T>, { value: initial, taken: true })
  const [log] = useState({ last: state })
  return [prop === undefined ? state.value : prop, createCell(log, state, prop, send)]
}
