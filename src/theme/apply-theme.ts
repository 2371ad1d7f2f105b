// Keeps the theme on <html>. All hooks and scripts share one writer, so none can undo another.
import { readText, subscribeToStorage } from '../sources/storage.js'
import { parseText } from '../sources/stored-text.js'
import { subscribeToSystem, systemIsDark } from './system.js'
import { THEME_SPELLINGS, type Theme } from './theme.js'

export interface Claim extends Theme {
  /** Where two disagree, the higher wins. */
  rank: number
}

const claims = new Set<Claim>()
let observer: MutationObserver | undefined

// Reads the sources, not a render: hydration renders the server's theme first, and must not undo
// what the script did.
function isDark({ storageKey, defaultOn }: Theme, forced: boolean | undefined) {
  const chosen = parseText(readText('local', storageKey), THEME_SPELLINGS)
  return forced ?? chosen ?? defaultOn ?? systemIsDark()
}

function withoutTransitions(change: () => void) {
  if (!document.adoptedStyleSheets) return change()
  // Adopted, as a Content Security Policy may refuse a <style>.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync('*, ::before, ::after { transition: none !important }')
  document.adoptedStyleSheets.push(sheet)
  change()
  // Brings the styles up to date while the rule holds.
  document.documentElement.getBoundingClientRect()
  document.adoptedStyleSheets.pop()
}

function apply() {
  const html = document.documentElement
  const ranked = [...claims].sort((a, b) => a.rank - b.rank)
  const forced = ranked.reduce<boolean | undefined>((all, claim) => claim.forced ?? all, undefined)
  const classes = new Map<string, boolean>()
  const attributes = new Map<string, string>()
  let scheme = html.style.colorScheme
  for (const claim of ranked) {
    const dark = isDark(claim, forced)
    scheme = dark ? 'dark' : 'light'
    for (const name of dark ? claim.lightClasses : claim.darkClasses) classes.set(name, false)
    for (const name of dark ? claim.darkClasses : claim.lightClasses) classes.set(name, true)
    if (claim.attribute) attributes.set(claim.attribute, scheme)
  }

  function write() {
    if (html.style.colorScheme !== scheme) html.style.colorScheme = scheme
    for (const [name, present] of classes) html.classList.toggle(name, present)
    for (const [name, value] of attributes) {
      if (html.getAttribute(name) !== value) html.setAttribute(name, value)
    }
  }
  const suspend = html.style.colorScheme !== scheme && ranked.some((it) => it.suspendTransitions)
  if (suspend) withoutTransitions(write)
  else write()
  observer?.takeRecords()
}

/** Keeps the theme on the page until the returned function is called. What it set then stays. */
export function keepTheme(claim: Claim): () => void {
  claims.add(claim)
  // React overwrites `class` when <html> gets a new className.
  observer ??= new MutationObserver(apply)
  observer.observe(document.documentElement, { attributes: true })
  apply()

  // One for each claim, so that ending one does not unsubscribe the others.
  const listener = () => apply()
  const stops = [subscribeToStorage(claim.storageKey, listener), subscribeToSystem(listener)]
  return () => {
    for (const stop of stops) stop()
    claims.delete(claim)
    if (claims.size === 0) observer?.disconnect()
    // After the commit, in which another claim may take the place of this one.
    else void Promise.resolve().then(apply)
  }
}

/** Takes the classes and the attribute that `next` no longer uses off the page. */
export function dropNames(old: Theme, next: Theme): void {
  const html = document.documentElement
  const kept = [...next.darkClasses, ...next.lightClasses]
  for (const name of [...old.darkClasses, ...old.lightClasses]) {
    if (!kept.includes(name)) html.classList.remove(name)
  }
  if (old.attribute && old.attribute !== next.attribute) html.removeAttribute(old.attribute)
}
