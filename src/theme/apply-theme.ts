// Writes the theme to <html>, and writes it again whenever the choice, the system's theme or the
// element changes. Every mounted `useThemeToggle` and `ThemeScript` registers its options here and
// one function applies them all, so that they cannot undo each other.
import { readText, subscribeToStorage } from '../sources/storage.js'
import { parseText } from '../sources/toggle-text.js'
import { subscribeToSystem, systemIsDark } from './system.js'
import { THEME_SPELLINGS, type Theme } from './theme.js'

export interface RegisteredTheme extends Theme {
  /** Where two themes disagree, the one with the higher priority wins. */
  priority: number
}

const registeredThemes = new Set<RegisteredTheme>()
let observer: MutationObserver | undefined

// Reads storage and the system rather than React state. Hydration renders the server's theme first,
// and applying that would undo what the inline script did.
function isDark({ storageKey, defaultOn }: Theme, forced: boolean | undefined) {
  const chosen = parseText(readText('local', storageKey), THEME_SPELLINGS)
  return forced ?? chosen ?? defaultOn ?? systemIsDark()
}

function withoutTransitions(change: () => void) {
  if (!document.adoptedStyleSheets) return change()
  // An adopted sheet, because a Content Security Policy may refuse a <style> element.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync('*, ::before, ::after { transition: none !important }')
  document.adoptedStyleSheets.push(sheet)
  change()
  // Forces the browser to apply the new colours while transitions are off.
  document.documentElement.getBoundingClientRect()
  document.adoptedStyleSheets.pop()
}

function apply() {
  const html = document.documentElement
  const themes = [...registeredThemes].sort((a, b) => a.priority - b.priority)
  const forced = themes.reduce<boolean | undefined>(
    (winner, theme) => theme.forced ?? winner,
    undefined,
  )
  const classes = new Map<string, boolean>()
  const attributes = new Map<string, string>()
  let scheme = html.style.colorScheme
  for (const theme of themes) {
    const dark = isDark(theme, forced)
    scheme = dark ? 'dark' : 'light'
    for (const name of dark ? theme.lightClasses : theme.darkClasses) classes.set(name, false)
    for (const name of dark ? theme.darkClasses : theme.lightClasses) classes.set(name, true)
    if (theme.attribute) attributes.set(theme.attribute, scheme)
  }

  function write() {
    if (html.style.colorScheme !== scheme) html.style.colorScheme = scheme
    for (const [name, present] of classes) html.classList.toggle(name, present)
    for (const [name, value] of attributes) {
      if (html.getAttribute(name) !== value) html.setAttribute(name, value)
    }
  }
  const suspend = html.style.colorScheme !== scheme && themes.some((it) => it.suspendTransitions)
  if (suspend) withoutTransitions(write)
  else write()
  // Drops the records of our own writes, which would call this function again.
  observer?.takeRecords()
}

/** Keeps the theme applied until the returned function is called. The classes stay after that. */
export function registerTheme(theme: RegisteredTheme): () => void {
  registeredThemes.add(theme)
  // React overwrites `class` when <html> gets a new className.
  observer ??= new MutationObserver(apply)
  observer.observe(document.documentElement, { attributes: true })
  apply()

  // A new function for each theme, so that unsubscribing one leaves the others subscribed.
  const listener = () => apply()
  const unsubscribers = [
    subscribeToStorage(theme.storageKey, listener),
    subscribeToSystem(listener),
  ]
  return () => {
    for (const unsubscribe of unsubscribers) unsubscribe()
    registeredThemes.delete(theme)
    if (registeredThemes.size === 0) observer?.disconnect()
    // Waits for the end of the commit, which may register a replacement for this theme.
    else void Promise.resolve().then(apply)
  }
}

/** Takes the classes and the attribute that `next` no longer uses off the page. */
export function removeUnusedNames(previous: Theme, next: Theme): void {
  const html = document.documentElement
  const usedClasses = [...next.darkClasses, ...next.lightClasses]
  for (const name of [...previous.darkClasses, ...previous.lightClasses]) {
    if (!usedClasses.includes(name)) html.classList.remove(name)
  }
  if (previous.attribute && previous.attribute !== next.attribute)
    html.removeAttribute(previous.attribute)
}
