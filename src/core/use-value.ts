// React state that an event handler can read straight after writing it.
//
// `useState` is not enough, because a toggle calls `onToggle` with the new value inside the call
// that changes it. In `toggle(); toggle()`, the second call must know the result of the first
// before React has rendered. An updater function would learn it too late, and a plain ref would
// not know which writes are on screen. So each write is both sent to React and kept in a ref.
import { useReducer, useState } from 'react'

export interface ValueCell<T> {
  /**
   * The value that the state will end on. While `startTransition(turnOn)` waits for data, this is
   * already true, so a second `turnOn()` reports no change.
   */
  getLatest: () => T
  /**
   * The value on screen, plus the writes of the current event. While `startTransition(turnOn)`
   * waits for data, this is still false, so a click on the toggle asks for true, not for false.
   */
  getDisplayed: () => T
  set: (value: T) => void
}

interface Write<T> {
  value: T
  /** React has begun a render with this write. That render may still suspend or be discarded. */
  hasStartedRendering?: boolean
  /** The render in progress already had this value, so `set` may skip a repeat of it. */
  matchesCurrentRender?: boolean
}

/** A reducer, because React calls it at the moment that a write enters a render. */
function applyWrite<T>(previous: Write<T>, write: Write<T>) {
  write.hasStartedRendering = true
  write.matchesCurrentRender = Object.is(previous.value, write.value)
  // The flag is cleared after this render, because React may discard the render without notice.
  if (write.matchesCurrentRender) queueMicrotask(() => (write.matchesCurrentRender = false))
  return write
}

/** Creates the cell of one render. Callers keep the cell of the last render that committed. */
function createCell<T>(
  latestWrite: { current: Write<T> },
  renderedWrite: Write<T>,
  controlledValue: T | undefined,
  sendToReact: (write: Write<T>) => void,
): ValueCell<T> {
  // This render lacks the latest write, so a flag set by an earlier render no longer holds.
  if (latestWrite.current !== renderedWrite) latestWrite.current.matchesCurrentRender = false
  const renderedValue = controlledValue === undefined ? renderedWrite.value : controlledValue

  const getDisplayed = () =>
    latestWrite.current.hasStartedRendering ? renderedValue : latestWrite.current.value

  // When controlled, a write counts only until the next render. Then the parent's prop decides.
  const getLatest = controlledValue === undefined ? () => latestWrite.current.value : getDisplayed

  function set(value: T) {
    // Without this skip, calling `turnOff()` during every render would loop forever. It is safe
    // only if React has the value: a write whose render was discarded must be sent again.
    const isKnownToReact =
      latestWrite.current === renderedWrite || latestWrite.current.matchesCurrentRender
    if (isKnownToReact && Object.is(value, getLatest())) return
    sendToReact((latestWrite.current = { value }))
  }

  return { getLatest, getDisplayed, set }
}

/** Returns the value to render, and its cell. A `controlledValue` takes the place of the state. */
export function useValue<T>(controlledValue: T | undefined, initialValue: T): [T, ValueCell<T>] {
  const [renderedWrite, sendToReact] = useReducer(applyWrite<T>, {
    value: initialValue,
    hasStartedRendering: true,
  })
  const [latestWrite] = useState({ current: renderedWrite })
  return [
    controlledValue === undefined ? renderedWrite.value : controlledValue,
    createCell(latestWrite, renderedWrite, controlledValue, sendToReact),
  ]
}
