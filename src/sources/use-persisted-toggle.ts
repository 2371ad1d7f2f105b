'use client'

import type { ToggleApi } from '../core/types.js'
import { SPELLINGS } from './toggle-text.js'
import { useStoredToggle, type PersistedToggleOptions } from './use-stored-toggle.js'

/** A toggle that is remembered, as the text `true` or `false` under `key`, and agrees across tabs. */
export function usePersistedToggle(key: string, options: PersistedToggleOptions = {}): ToggleApi {
  return useStoredToggle(key, options, { spellings: SPELLINGS })[0]
}
