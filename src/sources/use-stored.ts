import { useEffect, useRef } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import type { ToggleAction } from '../core/reducer.js'
import { useApi } from '../core/use-api.js'
import {
  checkStorage,
  readText,
  subscribeToStorage,
  writeText,
  type StorageChoice,
} from './storage.js'
import { parseText } from './stored-text.js'
import { useExternal } from './use-external.js'

/** The options of `usePersistedToggle`. */
export interface PersistedToggleOptions extends Omit<ToggleOptions, 'on'> {
  /**
   * Where the value is kept: `'local'`, `'session'`, or an object of your own.
   * @default 'local'
   */
  storage?: StorageChoice | undefined
  /** Told when storage is blocked or full, or holds text that means neither on nor off. */
  onError?: ((error: Error) => void) | undefined
}

/**
 * A toggle kept in storage. With `keepChoice`, asking for the value that it already shows by
 * default is stored too, for a default that may move later.
 */
export function useStored(
  key: string,
  { storage = 'local', onError, ...options }: PersistedToggleOptions,
  keepChoice = false,
): ToggleApi {
  checkStorage(storage, key)
  const defaultOn = !!options.defaultOn
  const read = () => readText(storage, key)
  const text = useExternal(subscribeToStorage, read, null)
  const on = parseText(text) ?? defaultOn

  const reported = useRef<string>(undefined)
  useEffect(() => {
    let error: Error | undefined
    const current = readText(storage, key, (failure) => (error = failure))
    if (current !== null && parseText(current) === undefined) {
      error = new Error(
        `toggle-kit: storage holds ${JSON.stringify(current)} under "${key}", which means neither ` +
          'on nor off, so the default is used. Store true or false there, or choose another key.',
      )
    }
    const isNew = error?.message !== reported.current
    reported.current = error?.message
    if (error && isNew) onError?.(error)
  }, [storage, key, text, onError])

  const get = () => parseText(read()) ?? defaultOn
  function set(next: boolean, action: ToggleAction) {
    if (action.type === 'RESET' && next === defaultOn) writeText(storage, key, null, onError)
    else if (next !== (keepChoice ? parseText(read()) : get())) {
      writeText(storage, key, String(next), onError)
    }
  }

  return useApi({ ...options, on }, { get, set }, on)
}
