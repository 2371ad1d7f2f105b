'use client'

import { useMemo } from 'react'
import type { ToggleState } from '../core/reducer.js'
import type { ToggleApi } from '../core/types.js'
import { checkBoolean } from '../core/warnings.js'
import { useExternal } from '../sources/use-external-value.js'
import { useStored, type PersistedToggleOptions } from '../sources/use-stored-toggle.js'
import { subscribeToSystem, systemIsDark } from './system.js'
import { THEME_SPELLINGS, themeOf, type ThemeOptions } from './theme.js'
import { usePageTheme } from './use-apply-theme.js'

/** The options of `useThemeToggle`. */
export interface ThemeToggleOptions
  extends ThemeOptions, Omit<PersistedToggleOptions, 'defaultOn' | 'storage'> {}

interface ThemeToggleApi extends ToggleApi {
  /** Whether the person has chosen a theme. `reset()` forgets the choice. */
  chosen: boolean
}

// Read-only alone would let `reset()` through.
const LOCKED = { readOnly: true, stateReducer: (state: ToggleState) => state }

/** Dark mode: on means dark. Follows the default until the person chooses, and again on `reset()`. */
export function useThemeToggle(options: ThemeToggleOptions = {}): ThemeToggleApi {
  if (process.env.NODE_ENV !== 'production') checkBoolean('`defaultOn`', options.defaultOn)
  const theme = themeOf(options)
  const { storageKey, forced } = theme
  usePageTheme(theme, 'hook')

  const system = useExternal(subscribeToSystem, systemIsDark, false).value
  const [toggle, chosen] = useStored(
    storageKey,
    { ...options, defaultOn: theme.defaultOn ?? system, ...(forced !== undefined && LOCKED) },
    { spellings: THEME_SPELLINGS, keepDefault: true, forced },
  )
  return useMemo(() => ({ ...toggle, chosen }), [toggle, chosen])
}
