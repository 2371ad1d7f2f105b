import type { ReactElement } from 'react'
import { OFF_TEXT, ON_TEXT } from '../sources/stored-text.js'
import { DARK_QUERY, DEFAULT_CLASS, DEFAULT_KEY, splitClasses, type ThemeOptions } from './theme.js'

/** The props of `ThemeScript`. */
export interface ThemeScriptProps extends ThemeOptions {
  /** The nonce of the page's Content Security Policy. */
  nonce?: string | undefined
}

// With "<" escaped, no value can close the script element or open a comment in it.
const literal = (value: string | string[]) => JSON.stringify(value).replace(/</g, '\\u003c')

/** Sets the theme on `<html>` before the first paint. Render it in `<head>`, on the server. */
export function ThemeScript({
  storageKey = DEFAULT_KEY,
  className = DEFAULT_CLASS,
  nonce,
}: ThemeScriptProps): ReactElement {
  const script = `{
  let text = null;
  try { text = localStorage.getItem(${literal(storageKey)}) } catch {}
  const dark = ${ON_TEXT}.test(text) || (!${OFF_TEXT}.test(text) && matchMedia('${DARK_QUERY}').matches);
  const html = document.documentElement;
  html.style.colorScheme = dark ? 'dark' : 'light';
  for (const name of ${literal(splitClasses(className))}) html.classList.toggle(name, dark);
}`
  // Browsers hide a nonce from the DOM, which hydration would take for a mismatch.
  return (
    <script nonce={nonce} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: script }} />
  )
}
