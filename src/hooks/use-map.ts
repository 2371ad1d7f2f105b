'use client'

import { useCollection, type Collection } from './use-collection.js'

/** What `useMap` returns: a real `Map`, whose methods update state and never mutate it. */
export interface StateMap<K, V> extends Map<K, V> {
  /** Replaces all entries. */
  setAll: (entries: Iterable<readonly [K, V]>) => void
  /** Removes an entry. */
  remove: (key: K) => void
  /** Removes the key when it is there. Otherwise adds it with `value`, which defaults to true. */
  toggle: (key: K, value?: V) => void
  /** Returns to the first render's entries. */
  reset: () => void
}

const copy = <K, V>(map: Map<K, V>) => new Map(map)

function createMethods<K, V>({ get, set, edit, remove }: Collection<K, Map<K, V>>) {
  function put(key: K, value: V) {
    const isNew = !get().has(key) || !Object.is(get().get(key), value)
    edit(isNew, (draft) => draft.set(key, value))
  }
  function getOrInsertComputed(key: K, compute: (key: K) => V) {
    const value = get().has(key) ? (get().get(key) as V) : compute(key)
    put(key, value)
    return value
  }
  return {
    set(key: K, value: V) {
      put(key, value)
      return this
    },
    getOrInsert: (key: K, value: V) => getOrInsertComputed(key, () => value),
    getOrInsertComputed,
    setAll: (entries: Iterable<readonly [K, V]>) => set(new Map(entries)),
    toggle(key: K, value = true as V) {
      if (!remove(key)) put(key, value)
    },
  }
}

/** A `Map` that renders again when changed, and is a new object after each change. */
export function useMap<K, V>(entries?: Iterable<readonly [K, V]>): StateMap<K, V> {
  return useCollection(() => new Map(entries), copy, createMethods<K, V>)
}
