/** What `useThemeToggle` and `ThemeScript` must agree on. */
export interface ThemeOptions {
  /**
   * The `localStorage` key of the person's choice.
   * @default 'dark-mode'
   */
  storageKey?: string | undefined
  /**
   * The class, or classes, that `<html>` has while the theme is dark.
   * @default 'dark'
   */
  className?: string | undefined
}

export const DEFAULT_KEY = 'dark-mode'
export const DEFAULT_CLASS = 'dark'
export const DARK_QUERY = '(prefers-color-scheme: dark)'

export const splitClasses = (className: string) => className.split(/\s+/).filter(Boolean)
