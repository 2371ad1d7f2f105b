// Reads and writes text in storage, and tells subscribers when it changes. Storage throws when it
// is blocked or full. These functions pass the error to `onError` instead, and keep the text in memory.
import { runAll } from '../core/queue.js'

/** Somewhere to keep text. `localStorage` is one. */
export interface ToggleStorage {
  /** Returns the text under `key`, or null. */
  getItem: (key: string) => string | null | undefined
  /** Keeps `text` under `key`. */
  setItem: (key: string, text: string) => void
  /** Forgets `key`. */
  removeItem: (key: string) => void
}

export type StorageChoice = 'local' | 'session' | ToggleStorage
type ErrorHandler = (error: Error) => void

/** Text that could not be stored. Reads return it until the stored text changes. */
interface FailedWrite {
  text: string | null
  storedText: string | null
}

// WeakMap keys for the built-in storages, because even reading `window.localStorage` can throw.
const builtInKeys = { local: {}, session: {} }
const failedWritesByStorage = new WeakMap<object, Map<string, FailedWrite>>()
const listeners = new Map<string, Set<() => void>>()

// Only `storage` reports a change by another tab. The others cover custom storage, such as the URL,
// and a page that was frozen in the back/forward cache.
const EVENTS = ['storage', 'focus', 'pageshow', 'popstate']

/** Calls the listeners of a key. With no key, it calls them all. */
export function notifyOfStorage(key?: string | null): void {
  runAll(key ? (listeners.get(key) ?? []) : [...listeners.values()].flatMap((set) => [...set]))
}

const onEvent = (event: Event) => notifyOfStorage((event as StorageEvent).key)

// React Native has a window without these methods.
function watchWindow(method: 'addEventListener' | 'removeEventListener') {
  for (const type of EVENTS) globalThis.window?.[method]?.(type, onEvent)
}

/** Calls `listener` whenever the text under `key` may have changed. */
export function subscribeToStorage(key: string, listener: () => void): () => void {
  if (listeners.size === 0) watchWindow('addEventListener')
  const keyListeners = listeners.get(key) ?? new Set()
  listeners.set(key, keyListeners.add(listener))
  return () => {
    keyListeners.delete(listener)
    if (keyListeners.size === 0) listeners.delete(key)
    if (listeners.size === 0) watchWindow('removeEventListener')
  }
}

export function checkStorage(choice: StorageChoice, key: string): void {
  if (typeof key !== 'string' || !key) {
    throw new Error('toggle-kit: the storage key must be a string that is not empty.')
  }
  if (choice === 'local' || choice === 'session') return
  if (![choice?.getItem, choice?.setItem, choice?.removeItem].every(Boolean)) {
    throw new Error(
      "toggle-kit: `storage` must be 'local', 'session', " +
        'or an object with getItem, setItem and removeItem.',
    )
  }
}

const getStorage = (choice: StorageChoice): ToggleStorage =>
  typeof choice === 'string' ? window[`${choice}Storage`] : choice

function getFailedWrites(choice: StorageChoice) {
  const mapKey = typeof choice === 'string' ? builtInKeys[choice] : choice
  if (!failedWritesByStorage.has(mapKey)) failedWritesByStorage.set(mapKey, new Map())
  return failedWritesByStorage.get(mapKey)!
}

const createError = (verb: string, key: string, cause: unknown) =>
  new Error(
    `toggle-kit: could not ${verb} "${key}", as storage is blocked or full. ` +
      'The value is kept in memory.',
    { cause },
  )

function readStored(choice: StorageChoice, key: string, onError?: ErrorHandler) {
  try {
    return getStorage(choice).getItem(key) ?? null
  } catch (cause) {
    onError?.(createError('read', key, cause))
    return null
  }
}

export function readText(
  choice: StorageChoice,
  key: string,
  onError?: ErrorHandler,
): string | null {
  const stored = readStored(choice, key, onError)
  const failedWrites = getFailedWrites(choice)
  const failedWrite = failedWrites.get(key)
  if (failedWrite?.storedText === stored) return failedWrite.text
  failedWrites.delete(key)
  return stored
}

/** Writes the text, or removes the key when it is null. */
export function writeText(
  choice: StorageChoice,
  key: string,
  text: string | null,
  onError?: ErrorHandler,
) {
  try {
    if (text === null) getStorage(choice).removeItem(key)
    else getStorage(choice).setItem(key, text)
    getFailedWrites(choice).delete(key)
  } catch (cause) {
    getFailedWrites(choice).set(key, { text, storedText: readStored(choice, key) })
    onError?.(createError('write', key, cause))
  } finally {
    notifyOfStorage(key)
  }
}
