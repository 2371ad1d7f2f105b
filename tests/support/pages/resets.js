import { examplesIn } from '../manual.js'

const undoBootstrap = examplesIn('docs/disclosure.md', 'css').find((css) => /until-found/.test(css))

/** Rules that would take a closed panel out of a search's reach, each with its name. */
export const RESETS = [
  ['a reset', '[hidden] { display: none }'],
  [
    "Bootstrap's reset and the manual's rule",
    `${undoBootstrap} [hidden] { display: none !important }`,
  ],
]
