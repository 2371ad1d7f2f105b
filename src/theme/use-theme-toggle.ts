'use client'

import { useRef } from 'react'
import type { ToggleApi } from '../core/types.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { readText, subscribeToStorage } from '../sources/storage.js'
import { parseText } from '../sources/stored-text.js'
import { DARK_QUERY, DEFAULT_CLASS, DEFAULT_KEY, splitClasses, type ThemeOptions } from './theme.js'
import { useExternal } from '../sources/use-external.js'
import { useStored, type PersistedToggleOptions } from '../sources/use-stored.js'

/** The options of `useThemeToggle`. */
export interface ThemeToggleOptions
  extends ThemeOptions, Omit<PersistedToggleOptions, 'defaultOn' | 'storage'> {}

// jsdom has no matchMedia, and an app's tests should not need to supply one.
const darkMedia = () => window.matchMedia?.(DARK_QUERY) as MediaQueryList | undefined
const systemIsDark = () => !!darkMedia()?.matches

function subscribeToSystem(listener: () => void) {
  const media = darkMedia()
  media?.addEventListener('change', listener)
  return () => media?.removeEventListener('change', listener)
}

/** Dark mode: on means dark. Follows the system until the person chooses, and again on `reset()`. */
export function useThemeToggle({
  storageKey = DEFAULT_KEY,
  className = DEFAULT_CLASS,
  ...options
}: ThemeToggleOptions = {}): ToggleApi {
  const applied = useRef(className)

  // Reads the sources, not the render: hydration renders the server's light theme first, and must
  // not undo what ThemeScript did. The theme belongs to the page, so it stays after unmounting.
  useLayoutEffect(() => {
    const html = document.documentElement
    if (applied.current !== className) html.classList.remove(...splitClasses(applied.current))
    applied.current = className

    function apply() {
      const dark = parseText(readText('local', storageKey)) ?? systemIsDark()
      html.style.colorScheme = dark ? 'dark' : 'light'
      for (const name of splitClasses(className)) html.classList.toggle(name, dark)
    }
    apply()
    const stops = [subscribeToStorage(apply), subscribeToSystem(apply)]
    return () => stops.forEach((stop) => stop())
  }, [storageKey, className])

  const defaultOn = useExternal(subscribeToSystem, systemIsDark, false)
  return useStored(storageKey, { ...options, defaultOn }, true)
}
