'use client'

import { useState, type Dispatch, type SetStateAction } from 'react'
import { isIndex } from './values.js'

interface Move {
  from: number
  to: number
}

/** The handlers of `useListState`. One given an index that holds no item does nothing. */
export interface ListHandlers<T> {
  /** Replaces the list. */
  setState: Dispatch<SetStateAction<T[]>>
  /** Adds items at the end. */
  append: (...items: T[]) => void
  /** Adds items at the start. */
  prepend: (...items: T[]) => void
  /** Adds items before `index`, or at the nearer end when it is out of range. */
  insert: (index: number, ...items: T[]) => void
  /** Removes the last item. */
  pop: () => void
  /** Removes the first item. */
  shift: () => void
  /** Replaces each item with what `fn` returns. */
  apply: (fn: (item: T, index: number) => T) => void
  /** Replaces each item that passes `test` with what `fn` returns. */
  applyWhere: (test: (item: T, index: number) => boolean, fn: (item: T, index: number) => T) => void
  /** Removes the items at these indices. */
  remove: (...indices: number[]) => void
  /** Moves an item to `to`, or to the nearer end when that is out of range. */
  reorder: (move: Move) => void
  /** Exchanges two items. */
  swap: (move: Move) => void
  /** Replaces one item. */
  setItem: (index: number, item: T) => void
  /** Replaces one item with a copy that has `prop` set to `value`. */
  setItemProp: <Prop extends keyof T>(index: number, prop: Prop, value: T[Prop]) => void
  /** Keeps the items that pass `fn`. */
  filter: (fn: (item: T, index: number) => boolean) => void
}

function withInserted<T>(list: T[], index: number, items: T[]) {
  const at = Math.max(0, index)
  return [...list.slice(0, at), ...items, ...list.slice(at)]
}

const withoutIndices = <T>(list: T[], indices: number[]) =>
  list.filter((_, index) => !indices.includes(index))

function createHandlers<T>(setState: ListHandlers<T>['setState']): ListHandlers<T> {
  const applyWhere: ListHandlers<T>['applyWhere'] = (test, fn) =>
    setState((list) => list.map((item, index) => (test(item, index) ? fn(item, index) : item)))
  const applyAt = (at: number, fn: (item: T) => T) => applyWhere((_, index) => index === at, fn)

  return {
    setState,
    append: (...items) => setState((list) => [...list, ...items]),
    prepend: (...items) => setState((list) => [...items, ...list]),
    insert: (index, ...items) => setState((list) => withInserted(list, index, items)),
    pop: () => setState((list) => list.slice(0, -1)),
    shift: () => setState((list) => list.slice(1)),
    apply: (fn) => applyWhere(() => true, fn),
    applyWhere,
    remove: (...indices) => setState((list) => withoutIndices(list, indices)),
    reorder: ({ from, to }) =>
      setState((list) =>
        isIndex(list, from)
          ? withInserted(withoutIndices(list, [from]), to, [list[from] as T])
          : list,
      ),
    swap: ({ from, to }) =>
      setState((list) => {
        if (!isIndex(list, from) || !isIndex(list, to)) return list
        return list.map((_, index) => list[index === from ? to : index === to ? from : index] as T)
      }),
    setItem: (index, item) => applyAt(index, () => item),
    setItemProp: (index, prop, value) => applyAt(index, (item) => ({ ...item, [prop]: value })),
    filter: (fn) => setState((list) => list.filter(fn)),
  }
}

/** An array, with handlers that never mutate it and never leave a hole. */
export function useListState<T>(initial: T[] | (() => T[]) = []): [T[], ListHandlers<T>] {
  const [list, setState] = useState(initial)
  const [handlers] = useState(() => createHandlers(setState))
  return [list, handlers]
}
