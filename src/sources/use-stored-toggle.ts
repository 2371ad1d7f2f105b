import { useCallback, useEffect, useMemo, useRef } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import type { ToggleAction } from '../core/reducer.js'
import { useApi } from '../core/use-api.js'
import {
  checkStorage,
  notifyOfStorage,
  readText,
  subscribeToStorage,
  writeText,
  type StorageChoice,
  type ToggleStorage,
} from './storage.js'
import { parseText, type Spellings } from './stored-text.js'
import { useExternalValue } from './use-external-value.js'

/** The options of `usePersistedToggle`. */
export interface PersistedToggleOptions extends Omit<ToggleOptions, 'on'> {
  /** Where the value is kept: `'local'`, `'session'`, or an object of your own. @default 'local' */
  storage?: 'local' | 'session' | ToggleStorage | undefined
  /** Called when storage is blocked or full, or holds text that means neither on nor off. */
  onError?: ((error: Error) => void) | undefined
}

interface StorageRules {
  spellings: Spellings
  /** Stores a choice even if it equals the default. A theme's default can change later. */
  storesDefault?: boolean
  /** A value to show in place of the stored one. */
  forced?: boolean | undefined
}

/** Remembers the text on screen. Storage may differ, as `clear()` fires no event in its own page. */
function createDisplayReader(storage: StorageChoice, key: string) {
  let text: string | null = null
  return { read: () => (text = readText(storage, key)), getLastRead: () => text }
}

/** A toggle kept in storage. Returns it, and whether storage holds a value for it. */
export function useStoredToggle(
  key: string,
  { storage = 'local', onError, ...options }: PersistedToggleOptions,
  { spellings, storesDefault, forced }: StorageRules,
): [ToggleApi, isStored: boolean] {
  checkStorage(storage, key)
  const defaultOn = !!options.defaultOn
  const read = () => readText(storage, key)
  const display = useMemo(() => createDisplayReader(storage, key), [storage, key])
  const subscribe = useCallback((listener: () => void) => subscribeToStorage(key, listener), [key])
  const {
    value: text,
    isShowingServerValue,
    skipTransition,
  } = useExternalValue(subscribe, display.read, null)
  const parse = (text: string | null) => parseText(text, spellings)
  const toValue = (text: string | null) => forced ?? parse(text) ?? defaultOn
  const on = toValue(text)

  const lastErrorMessage = useRef<string>(undefined)
  useEffect(() => {
    let error: Error | undefined
    const current = readText(storage, key, (failure) => (error = failure))
    if (current !== null && !Object.values(spellings).some((pattern) => pattern.test(current))) {
      error = new Error(
        `toggle-kit: storage holds ${JSON.stringify(current)} under "${key}", which means neither ` +
          'on nor off, so the default is used. Store true or false there, or choose another key.',
      )
    }
    const isNew = error?.message !== lastErrorMessage.current
    lastErrorMessage.current = error?.message
    if (error && isNew) onError?.(error)
  }, [storage, key, text, spellings, onError])

  const getLatest = () => toValue(read())
  const getDisplayed = () => toValue(isShowingServerValue() ? null : display.getLastRead())
  function set(next: boolean, action: ToggleAction) {
    if (action.type === 'TOGGLE') skipTransition()
    if (action.type === 'RESET' && next === defaultOn) writeText(storage, key, null, onError)
    else if (next !== (storesDefault ? parse(read()) : getLatest())) {
      writeText(storage, key, String(next), onError)
    } else if (next !== getDisplayed()) notifyOfStorage(key)
    // A hook in a hidden <Activity> has no subscription that would do this.
    display.read()
  }

  const toggle = useApi({ ...options, on }, { getLatest, getDisplayed, set }, on)
  return [toggle, parse(text) !== undefined]
}
