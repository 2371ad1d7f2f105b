// The differences from the pinned release that are meant. Each entry has patterns for the names of
// markups, of states and of an app's CSS. When you pin a newer release, empty this list.
export const PINNED_RELEASE = '436583c'

export const ACCEPTED = [
  {
    markup: /^(checkboxes|switches|a list) in (a rich label|a label with its text first)$/,
    reason:
      "The control no longer floats, which moved it out of an app's label or before its text.",
  },
  {
    markup:
      /^(lone controls|checkboxes|radios in the kit|a list|cards|a row of labels|mixed|a table)/,
    state: /disabled/,
    reason: "A checkbox or radio fades as a whole, with the app's colours and its invalid ring.",
  },
  {
    markup: /^switches/,
    state: /^invalid and disabled/,
    app: /^forced colours$/,
    reason: 'The invalid ring of a disabled control has the colour of disabled text.',
  },
  {
    markup: /^(?!segments of radios|segments with All|an accordion)/,
    state: /^read-only/,
    reason: 'The edge no longer needs `outline`, and a button that is on keeps its fill.',
  },
  {
    markup: /^segments with icons$/,
    reason: 'An icon is level with its text, and beside it.',
  },
  {
    markup: /^cards in wrappers$/,
    reason: 'The cards of a row have one height.',
  },
  {
    markup: /^cards (in the kit's label|with hidden inputs)$/,
    state: /^focused/,
    reason: 'The card shows focus too, since its input may be hidden from sight.',
  },
]
