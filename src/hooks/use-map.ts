'use client'

import { useCollection, type Collection } from './use-collection.js'

/** What `useMap` returns: a real `Map`, whose methods set state and leave it as it is. */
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

function createMethods<K, V>({ get, set, remove }: Collection<K, Map<K, V>>) {
  function put(key: K, value: V) {
    const map = get()
    if (!map.has(key) || !Object.is(map.get(key), value)) set(copy(map).set(key, value))
  }
  return {
    set(key: K, value: V) {
      put(key, value)
      return this
    },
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
