'use client'

import { useInsertionEffect, useMemo, useRef, useState } from 'react'
import { reportedChanges } from '../core/reported-changes.js'
import { ONE_VALUE, SEVERAL_VALUES, type GroupFormat, type GroupValue } from './group-text.js'
import { readText, writeText, type ToggleStorage } from './storage.js'
import { useStoredText } from './use-stored-text.js'

/** The options of `usePersistedGroup`. */
export interface PersistedGroupOptions<
  Default = readonly string[] | string | null,
  Offered extends string = string,
> {
  /** The value while none is stored. An array makes the value an array, and a string or `null` one value. */
  defaultValue: Default
  /** What is offered. A stored array drops other values, and a single one falls back to the default. */
  values?: readonly Offered[] | undefined
  /** Where the value is kept: `'local'`, `'session'`, or an object of your own. @default 'local' */
  storage?: 'local' | 'session' | ToggleStorage | undefined
  /** Called when storage is blocked or full, or holds text that is no value of this kind. */
  onError?: ((error: Error) => void) | undefined
}

/** What `usePersistedGroup` returns. */
export interface PersistedGroupApi<Value> {
  /** The stored value, or else the default. */
  value: Value
  /** Stores a value, even if it is the default. */
  set: (value: Readonly<Value>) => void
  /** Removes the key, so that the default is used. */
  reset: () => void
  /** Whether a value is stored. */
  chosen: boolean
}

function checkKind(name: string, value: unknown, format: GroupFormat, expected = format.expected) {
  if (!format.isValue(value)) {
    throw new TypeError(`toggle-kit: in usePersistedGroup, ${name} must be ${expected}.`)
  }
}

/** Returns undefined for one value that is not offered. */
function keepOffered(value: GroupValue | undefined, offered: readonly string[] | undefined) {
  if (!offered || value == null) return value
  if (typeof value !== 'string') return value.filter((it) => offered.includes(it))
  return offered.includes(value) ? value : undefined
}

/** Remembers an array of strings, as JSON under `key`, and agrees across tabs. */
export function usePersistedGroup<Value extends string>(
  key: string,
  options: PersistedGroupOptions<readonly NoInfer<Value>[], Value>,
): PersistedGroupApi<Value[]>
/** Remembers one string or `null`, as JSON under `key`, and agrees across tabs. */
export function usePersistedGroup<Value extends string>(
  key: string,
  options: PersistedGroupOptions<NoInfer<Value> | null, Value>,
): PersistedGroupApi<Value | null>
export function usePersistedGroup(
  key: string,
  { defaultValue, values, storage = 'local', onError }: Partial<PersistedGroupOptions> = {},
): PersistedGroupApi<string[]> | PersistedGroupApi<string | null> {
  const format = Array.isArray(defaultValue) ? SEVERAL_VALUES : ONE_VALUE
  checkKind('`defaultValue`', defaultValue, format, 'a string, null or an array of strings')
  checkKind('`values`', values ?? [], SEVERAL_VALUES)

  const { value: text, skipTransition } = useStoredText(storage, key, format, onError)
  const stored = format.parse(text)
  const offered = keepOffered(stored, values)
  // Through its JSON, an array keeps its identity for as long as it holds the same strings.
  const json = JSON.stringify(offered === undefined ? defaultValue : offered)
  const value = useMemo(() => JSON.parse(json), [json])

  function write(next: string | null) {
    skipTransition()
    writeText(storage, key, next, onError)
  }

  // Just after hydration, a group still shows the default. An early click or a link to a section
  // then changes that one value, and must not erase the others that are stored.
  function mergeWithStored(next: GroupValue) {
    const change = reportedChanges.get(next as string[])
    if (!change) return next
    const newerText = readText(storage, key)
    if (newerText === text) return next
    const newerValues = keepOffered(format.parse(newerText), values)
    return newerValues ? change(newerValues as string[]) : next
  }

  function set(next: GroupValue) {
    checkKind('the argument of set()', next, format)
    write(JSON.stringify(mergeWithStored(next)))
  }

  const latest = useRef({ set, write })
  useInsertionEffect(() => void (latest.current = { set, write }))
  const [actions] = useState(() => ({
    set: (next: GroupValue) => latest.current.set(next),
    reset: () => latest.current.write(null),
  }))

  return { ...actions, value, chosen: stored !== undefined }
}
