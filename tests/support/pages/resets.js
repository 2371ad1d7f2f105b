/** Rules that would take a closed panel out of a search's reach, each with its name. */
export const RESETS = [
  ['a reset', '[hidden] { display: none }'],
  ["Bootstrap's reset", '[hidden] { display: none !important }'],
]
