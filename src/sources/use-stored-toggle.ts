import { useMemo } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import type { ToggleAction } from '../core/reducer.js'
import { useApi } from '../core/use-api.js'
import { notifyOfStorage, readText, writeText, type ToggleStorage } from './storage.js'
import { parseText, type Spellings } from './toggle-text.js'
import { useStoredText, type TextFormat } from './use-stored-text.js'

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

const toFormat = (spellings: Spellings): TextFormat => ({
  accepts: (text) => Object.values(spellings).some((pattern) => pattern.test(text)),
  fault: 'means neither on nor off',
  expected: 'true or false',
})

/** A toggle kept in storage. Returns it, and whether storage holds a value for it. */
export function useStoredToggle(
  key: string,
  { storage = 'local', onError, ...options }: PersistedToggleOptions,
  { spellings, storesDefault, forced }: StorageRules,
): [ToggleApi, isStored: boolean] {
  const format = useMemo(() => toFormat(spellings), [spellings])
  const display = useStoredText(storage, key, format, onError)
  const text = display.value
  const defaultOn = !!options.defaultOn
  const read = () => readText(storage, key)
  const parse = (text: string | null) => parseText(text, spellings)
  const toValue = (text: string | null) => forced ?? parse(text) ?? defaultOn
  const on = toValue(text)

  const getLatest = () => toValue(read())
  const getDisplayed = () => toValue(display.isShowingServerValue() ? null : display.getLastRead())
  function set(next: boolean, action: ToggleAction) {
    if (action.type === 'TOGGLE') display.skipTransition()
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
