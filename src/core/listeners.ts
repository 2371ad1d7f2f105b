// How the rest of the kit hears what happens to a toggle, a group or an accordion.
import { runAll } from './queue.js'

type Listeners = Set<() => void>

export interface Observable {
  /** Each set is made with its first listener, because most toggles never have one. */
  readonly listeners: {
    /** The value has changed, and the app's callbacks are next. */
    change?: Listeners
    /**
     * The value has been given again: by an action that left it as it was, or by a form's reset.
     * In a group of at most one value, a new choice also confirms that the other items are off.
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
