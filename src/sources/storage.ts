// Storage that never throws: what cannot be written is kept in memory.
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
type Report = (error: Error) => void

/** A failed write. It stands in for storage until storage holds something other than `over`. */
interface Unsaved {
  text: string | null
  over: string | null
}

const builtIn = { local: {}, session: {} }
const unsaved = new WeakMap<object, Map<string, Unsaved>>()
const listeners = new Map<string, Set<() => void>>()

// Only `storage` reports a change by another tab. The other two cover custom storage, and a page
// that was frozen in the back/forward cache.
const EVENTS = ['storage', 'focus', 'pageshow']

/** Tells the listeners of a key, or those of all keys. */
function notify(key?: string | null) {
  runAll(key ? (listeners.get(key) ?? []) : [...listeners.values()].flatMap((set) => [...set]))
}

const onEvent = (event: Event) => notify((event as StorageEvent).key)

// React Native has a window without these methods.
function watchWindow(method: 'addEventListener' | 'removeEventListener') {
  for (const type of EVENTS) globalThis.window?.[method]?.(type, onEvent)
}

/** Calls `listener` whenever the text under `key` may have changed. */
export function subscribeToStorage(key: string, listener: () => void): () => void {
  if (listeners.size === 0) watchWindow('addEventListener')
  const ofKey = listeners.get(key) ?? new Set()
  listeners.set(key, ofKey.add(listener))
  return () => {
    ofKey.delete(listener)
    if (ofKey.size === 0) listeners.delete(key)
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

const open = (choice: StorageChoice): ToggleStorage =>
  typeof choice === 'string' ? window[`${choice}Storage`] : choice

function unsavedIn(choice: StorageChoice) {
  const owner = typeof choice === 'string' ? builtIn[choice] : choice
  if (!unsaved.has(owner)) unsaved.set(owner, new Map())
  return unsaved.get(owner)!
}

const failure = (verb: string, key: string, cause: unknown) =>
  new Error(
    `toggle-kit: could not ${verb} "${key}", as storage is blocked or full. ` +
      'The toggle goes on working in memory.',
    { cause },
  )

function readStored(choice: StorageChoice, key: string, report?: Report) {
  try {
    return open(choice).getItem(key) ?? null
  } catch (cause) {
    report?.(failure('read', key, cause))
    return null
  }
}

export function readText(choice: StorageChoice, key: string, report?: Report): string | null {
  const stored = readStored(choice, key, report)
  const memory = unsavedIn(choice)
  const entry = memory.get(key)
  if (entry?.over === stored) return entry.text
  memory.delete(key)
  return stored
}

/** Writes the text, or removes the key when it is null. */
export function writeText(
  choice: StorageChoice,
  key: string,
  text: string | null,
  report?: Report,
) {
  try {
    if (text === null) open(choice).removeItem(key)
    else open(choice).setItem(key, text)
    unsavedIn(choice).delete(key)
  } catch (cause) {
    unsavedIn(choice).set(key, { text, over: readStored(choice, key) })
    report?.(failure('write', key, cause))
  } finally {
    notify(key)
  }
}
