import { useRef } from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { removeUnusedNames, registerTheme } from './apply-theme.js'
import type { Theme } from './theme.js'

/** Keeps the theme on `<html>` while the component is mounted. A hook outranks a script. */
export function useApplyTheme(theme: Theme, caller: 'hook' | 'script'): void {
  const applied = useRef(theme)
  // `theme` is a new object in every render, so the effect depends on its JSON instead.
  const serializedTheme = JSON.stringify(theme)
  useLayoutEffect(() => {
    const next: Theme = JSON.parse(serializedTheme)
    removeUnusedNames(applied.current, next)
    applied.current = next
    return registerTheme({ ...next, priority: caller === 'hook' ? 1 : 0 })
  }, [serializedTheme, caller])
}
