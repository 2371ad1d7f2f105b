import { useCallback, useEffect, useRef } from 'react'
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
import { parseText, type Spellings } from './stored-text.js'
import { useExternal } from './use-external-value.js'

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

interface Variant {
  spellings: Spellings
  /** Stores a choice also when it is what the default shows, for a default that may move. */
  keepDefault?: boolean
  /** A value to show in place of the stored one. */
  forced?: boolean | undefined
}

/** A toggle kept in storage. Returns it, and whether storage holds a value for it. */
export function useStored(
  key: string,
  { storage = 'local', onError, ...options }: PersistedToggleOptions,
  { spellings, keepDefault, forced }: Variant,
): [ToggleApi, stored: boolean] {
  checkStorage(storage, key)
  const defaultOn = !!options.defaultOn
  const read = () => readText(storage, key)
  const subscribe = useCallback((listener: () => void) => subscribeToStorage(key, listener), [key])
  const { value: text, seen, release } = useExternal(subscribe, read, null)
  const parse = (text: string | null) => parseText(text, spellings)
  const valueOf = (text: string | null) => forced ?? parse(text) ?? defaultOn
  const on = valueOf(text)

  const reported = useRef<string>(undefined)
  useEffect(() => {
    let error: Error | undefined
    const current = readText(storage, key, (failure) => (error = failure))
    if (current !== null && !Object.values(spellings).some((pattern) => pattern.test(current))) {
      error = new Error(
        `toggle-kit: storage holds ${JSON.stringify(current)} under "${key}", which means neither ` +
          'on nor off, so the default is used. Store true or false there, or choose another key.',
      )
    }
    const isNew = error?.message !== reported.current
    reported.current = error?.message
    if (error && isNew) onError?.(error)
  }, [storage, key, text, spellings, onError])

  const get = () => valueOf(read())
  function set(next: boolean, action: ToggleAction) {
    if (action.type === 'TOGGLE') release()
    if (action.type === 'RESET' && next === defaultOn) writeText(storage, key, null, onError)
    else if (next !== (keepDefault ? parse(read()) : get())) {
      writeText(storage, key, String(next), onError)
    }
  }

  const toggle = useApi({ ...options, on }, { get, seen: () => valueOf(seen()), set }, on)
  return [toggle, parse(text) !== undefined]
}
