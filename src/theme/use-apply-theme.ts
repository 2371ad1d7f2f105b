import { useRef } from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { dropNames, keepTheme } from './apply-theme.js'
import type { Theme } from './theme.js'

/** Keeps the theme on `<html>` while the component is mounted. A hook outranks a script. */
export function usePageTheme(theme: Theme, by: 'hook' | 'script'): void {
  const applied = useRef(theme)
  // As text, so that equal options do not run the effect again.
  const text = JSON.stringify(theme)
  useLayoutEffect(() => {
    const next: Theme = JSON.parse(text)
    dropNames(applied.current, next)
    applied.current = next
    return keepTheme({ ...next, rank: by === 'hook' ? 1 : 0 })
  }, [text, by])
}
