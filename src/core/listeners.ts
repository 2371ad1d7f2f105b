// How the rest of the kit hears what happens to a toggle, a group or an accordion.
import { runAll } from './queue.js'

type Listeners = Set<() => void>

export interface Observable {
  /** Each set is made with its first listener, because most toggles never have one. */
  readonly listeners: {
    /** The value has changed, and the app's callbacks are next. */
    change?: Listeners
    /**
     * The value has been decided without changing: by an action such as `turnOff()` while it is off,
     * or by a form's reset. A panel that is shown while its toggle is off then closes.
     */
    confirm?: Listeners
    /** React has committed new props. This is an insertion effect, which allows no state update. */
    commit?: Listeners
  }
}

type EventName = keyof Observable['listeners']

/** Returns a function that stops listening. */
export function listen(subject: Observable, name: EventName, listener: () => void): () => void {
  const listeners = (subject.listeners[name] ??= new Set()).add(listener)
  return () => void listeners.delete(listener)
}

export function notify(subject: Observable, name: EventName): void {
  runAll(subject.listeners[name] ?? [])
}
