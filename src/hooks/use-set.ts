'use client'

import { useCollection, type Collection } from './use-collection.js'

/** What `useSet` returns: a real `Set`, whose methods update state and never mutate it. */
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

function createMethods<T>({ get, edit, remove }: Collection<T, Set<T>>) {
  function addAll(values: Iterable<T>) {
    const added = [...values].filter((value) => !get().has(value))
    edit(added.length > 0, (draft) => added.forEach((value) => draft.add(value)))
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
  }
}

/** A `Set` that renders again when changed, and is a new object after each change. */
export function useSet<T>(values?: Iterable<T>): StateSet<T> {
  return useCollection(() => new Set(values), copy, createMethods<T>)
}
