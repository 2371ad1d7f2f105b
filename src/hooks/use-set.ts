'use client'

import { useCollection, type Collection } from './use-collection.js'

/** What `useSet` returns: a real `Set`, whose methods set state and leave it as it is. */
export interface StateSet<T> extends Set<T> {
  /** Adds several values. */
  addAll: (values: Iterable<T>) => void
  /** Removes a value. */
  remove: (value: T) => void
  /** Removes the value when it is there, and adds it otherwise. */
  toggle: (value: T) => void
  /** Returns to the first render's values. */
  reset: () => void
}

const copy = <T>(values: Set<T>) => new Set(values)

function createMethods<T>({ get, set, change, reset }: Collection<Set<T>>) {
  function addAll(values: Iterable<T>) {
    const next = new Set([...get(), ...values])
    if (next.size > get().size) set(next)
  }
  function remove(value: T) {
    const found = get().has(value)
    if (found) change((values) => values.delete(value))
    return found
  }
  return {
    add(value: T) {
      addAll([value])
      return this
    },
    addAll,
    toggle(value: T) {
      if (!remove(value)) addAll([value])
    },
    clear() {
      if (get().size > 0) set(new Set())
    },
    delete: remove,
    remove,
    reset,
  }
}

/** A `Set` that renders again when changed, and is a new object after each change. */
export function useSet<T>(values?: Iterable<T>): StateSet<T> {
  return useCollection<Set<T>, object>(() => new Set(values), copy, createMethods) as StateSet<T>
}
