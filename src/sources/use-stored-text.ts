// What the hooks that remember a value share: the text under a key, kept current and checked.
import { useCallback, useEffect, useMemo, useRef } from 'react'
import { checkStorage, readText, subscribeToStorage, type StorageChoice } from './storage.js'
import { useExternalValue } from './use-external-value.js'

/** Give the same object in each render. */
export interface TextFormat {
  accepts: (text: string) => boolean
  /** For the error about other text: what is wrong with it, and what to store instead. */
  fault: string
  expected: string
}

/** Remembers the text on screen. Storage may differ, as `clear()` fires no event in its own page. */
function createDisplayReader(storage: StorageChoice, key: string) {
  let text: string | null = null
  return { read: () => (text = readText(storage, key)), getLastRead: () => text }
}

/** The text is null on the server, during hydration and when nothing is stored. */
export function useStoredText(
  storage: StorageChoice,
  key: string,
  format: TextFormat,
  onError: ((error: Error) => void) | undefined,
) {
  checkStorage(storage, key)
  const display = useMemo(() => createDisplayReader(storage, key), [storage, key])
  const subscribe = useCallback((listener: () => void) => subscribeToStorage(key, listener), [key])
  const external = useExternalValue(subscribe, display.read, null)
  const text = external.value

  const lastErrorMessage = useRef<string>(undefined)
  useEffect(() => {
    let error: Error | undefined
    const current = readText(storage, key, (failure) => (error = failure))
    if (current !== null && !format.accepts(current)) {
      error = new Error(
        `toggle-kit: storage holds ${JSON.stringify(current)} under "${key}", which ${format.fault}, ` +
          `so the default is used. Store ${format.expected} there, or choose another key.`,
      )
    }
    const isNew = error?.message !== lastErrorMessage.current
    lastErrorMessage.current = error?.message
    if (error && isNew) onError?.(error)
  }, [storage, key, text, format, onError])

  return { ...external, ...display }
}
