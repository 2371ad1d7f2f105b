'use client'

import { useSyncExternalStore, type ReactElement } from 'react'
import { scriptOf } from './script.js'
import { themeOf, type ThemeOptions } from './theme.js'
import { usePageTheme } from './use-apply-theme.js'

/** The props of `ThemeScript`. */
export interface ThemeScriptProps extends ThemeOptions {
  /** The nonce of the page's Content Security Policy. */
  nonce?: string | undefined
}

const never = () => () => {}

/** Sets the theme on `<html>` before the first paint, and keeps it there. Render it in `<head>`. */
export function ThemeScript({ nonce, ...options }: ThemeScriptProps): ReactElement {
  const theme = themeOf(options)
  usePageTheme(theme, 'script')
  // A script that React makes in the browser never runs, and React logs an error unless it is data.
  const type = useSyncExternalStore(
    never,
    () => 'text/plain',
    () => undefined,
  )
  return (
    <script
      type={type}
      nonce={nonce}
      // Browsers hide a nonce from the DOM, which hydration would take for a mismatch.
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: scriptOf(theme) }}
    />
  )
}
