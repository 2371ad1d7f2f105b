'use client'

import { useMemo } from 'react'
import type { ToggleState } from '../core/reducer.js'
import type { ToggleApi } from '../core/types.js'
import { checkBoolean } from '../core/warnings.js'
import { useExternalValue } from '../sources/use-external-value.js'
import { useStoredToggle, type PersistedToggleOptions } from '../sources/use-stored-toggle.js'
import { subscribeToSystem, systemIsDark } from './system.js'
import { THEME_SPELLINGS, resolveTheme, type ThemeOptions } from './theme.js'
import { useApplyTheme } from './use-apply-theme.js'

/** The options of `useThemeToggle`. */
export interface ThemeToggleOptions
  extends ThemeOptions, Omit<PersistedToggleOptions, 'defaultOn' | 'storage'> {}

/** What `useThemeToggle` returns. */
export interface ThemeToggleApi extends ToggleApi {
  /** Whether the user has chosen a theme. `reset()` forgets the choice. */
  chosen: boolean
}

// `readOnly` still allows `reset()`, so a forced theme also needs a reducer that refuses it.
const FORCED_OPTIONS = { readOnly: true, stateReducer: (state: ToggleState) => state }

/** Dark mode: on means dark. Follows the default until the user chooses, and again on `reset()`. */
export function useThemeToggle(options: ThemeToggleOptions = {}): ThemeToggleApi {
  if (process.env.NODE_ENV !== 'production') checkBoolean('`defaultOn`', options.defaultOn)
  const theme = resolveTheme(options)
  const { storageKey, forced } = theme
  useApplyTheme(theme, 'hook')

  const isSystemDark = useExternalValue(subscribeToSystem, systemIsDark, false).value
  const [toggle, chosen] = useStoredToggle(
    storageKey,
    {
      ...options,
      defaultOn: theme.defaultOn ?? isSystemDark,
      ...(forced !== undefined && FORCED_OPTIONS),
    },
    { spellings: THEME_SPELLINGS, storesDefault: true, forced },
  )
  return useMemo(() => ({ ...toggle, chosen }), [toggle, chosen])
}
