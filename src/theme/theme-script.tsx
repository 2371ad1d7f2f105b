'use client'

import { useSyncExternalStore, type ReactElement } from 'react'
import { getScriptSource } from './script.js'
import { resolveTheme, type ThemeOptions } from './theme.js'
import { useApplyTheme } from './use-apply-theme.js'

/** The props of `ThemeScript`. */
export interface ThemeScriptProps extends ThemeOptions {
  /** The nonce of the page's Content Security Policy. */
  nonce?: string | undefined
}

const subscribeToNothing = () => () => {}

/** Sets the theme on `<html>` before the first paint, and keeps it there. Render it in `<head>`. */
export function ThemeScript({ nonce, ...options }: ThemeScriptProps): ReactElement {
  const theme = resolveTheme(options)
  useApplyTheme(theme, 'script')
  // A <script> that React creates in the browser never runs, and React logs an error about it
  // unless its type is not JavaScript. In the server's HTML it has no type, and does run.
  const type = useSyncExternalStore(
    subscribeToNothing,
    () => 'text/plain',
    () => undefined,
  )
  return (
    <script
      type={type}
      nonce={nonce}
      // Browsers hide a nonce from the DOM, which hydration would take for a mismatch.
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: getScriptSource(theme) }}
    />
  )
}
