import { OFF_WORDS, ON_WORDS, createPattern, type Spellings } from '../sources/toggle-text.js'

/** What `useThemeToggle` and `ThemeScript` must agree on. */
export interface ThemeOptions {
  /** The `localStorage` key of the user's choice. @default 'dark-mode' */
  storageKey?: string | undefined
  /**
   * The class, or classes, that `<html>` has while the theme is dark. `''` for none.
   * @default 'dark'
   */
  className?: string | undefined
  /** The class, or classes, that `<html>` has while the theme is light. */
  lightClassName?: string | undefined
  /** An attribute of `<html>`, such as `data-theme`, to set to `light` or `dark`. */
  attribute?: string | undefined
  /** Whether it is dark until the user chooses. Unset, it follows the system. */
  defaultOn?: boolean | undefined
  /** Shows this theme, leaves the stored choice alone, and makes the toggle read-only. */
  forced?: 'light' | 'dark' | undefined
  /** Keeps the page's own transitions from running while the theme changes. @default false */
  suspendTransitions?: boolean | undefined
}

export type Theme = ReturnType<typeof resolveTheme>

export const DARK_QUERY = '(prefers-color-scheme: dark)'

// The script embeds these patterns, so that it and the hook always agree.
export const THEME_SPELLINGS: Spellings = {
  on: /* @__PURE__ */ createPattern(`${ON_WORDS}|dark`),
  off: /* @__PURE__ */ createPattern(`${OFF_WORDS}|light`),
  unset: /* @__PURE__ */ createPattern('system'),
}

const splitClasses = (classes: string) => classes.split(/\s+/).filter(Boolean)

/** Checks the options, and fills in their defaults. */
export function resolveTheme(options: ThemeOptions) {
  const { storageKey = 'dark-mode', className = 'dark', lightClassName = '' } = options
  const { attribute, defaultOn, forced, suspendTransitions } = options
  if (forced && forced !== 'light' && forced !== 'dark') {
    throw new Error(`toggle-kit: \`forced\` is "${forced}". Pass 'light', 'dark' or undefined.`)
  }
  if (attribute && !/^(?!class$|style$)[a-z][\w.:-]*$/i.test(attribute)) {
    throw new Error(
      `toggle-kit: \`attribute\` is "${attribute}". Pass a name such as 'data-theme'. ` +
        'For classes, use `className` and `lightClassName`.',
    )
  }
  return {
    storageKey,
    darkClasses: splitClasses(className),
    lightClasses: splitClasses(lightClassName),
    attribute,
    defaultOn: defaultOn == null ? undefined : !!defaultOn,
    forced: forced ? forced === 'dark' : undefined,
    suspendTransitions,
  }
}
