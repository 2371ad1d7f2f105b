export const LONG_TEXT = 'A label that is long enough to need a second line'

export const ICON = (
  <svg width="16" height="16" viewBox="0 0 2 2">
    <circle cx="1" cy="1" r="1" fill="currentColor" />
  </svg>
)
