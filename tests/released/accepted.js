// The differences from the pinned release that are meant. An entry names markups, states and apps
// in full, and accepts each combination of them. The test fails if one of those does not differ.
// When you pin a newer release, empty this list.
export const PINNED_RELEASE = '4cdd98e'

const EVERY_APP = [
  'no CSS',
  'a reset',
  'a reset over the layer',
  'Tailwind 3',
  'Bootstrap',
  'its own CSS',
  'a dark, right-to-left page',
  'forced colours',
]
const everyAppBut = (...names) => EVERY_APP.filter((name) => !names.includes(name))

const offAndOn = (...states) => states.flatMap((state) => [`${state}, off`, `${state}, on`])
const INVALID = offAndOn('invalid', 'invalid and disabled')
const EVERY_STATE = [...INVALID, ...offAndOn('plain', 'focused', 'disabled', 'read-only')]

// The app with its own CSS removes every outline, and so shows no error's edge.
export const ACCEPTED = [
  {
    markups: ['a Field with a button in its description', 'a Fieldset in a Fieldset'],
    states: INVALID,
    apps: everyAppBut('its own CSS'),
    reason: 'A control that is not invalid has no red edge.',
  },
  {
    markups: ['a Field with an error of true'],
    states: INVALID,
    apps: everyAppBut('its own CSS'),
    reason: 'An error with no text marks the control.',
  },
  {
    markups: ['a Field with several errors'],
    states: INVALID,
    apps: EVERY_APP,
    reason: 'Each message has a line.',
  },
  {
    markups: ['a Fieldset with a checkbox as its heading'],
    states: offAndOn('disabled', 'invalid and disabled'),
    apps: EVERY_APP,
    reason: 'The text of an enabled checkbox does not fade.',
  },
  {
    markups: ['a Fieldset with a long word'],
    states: EVERY_STATE,
    apps: EVERY_APP,
    reason: 'The word wraps.',
  },
  {
    markups: ['segments with icons in Fields'],
    states: EVERY_STATE,
    apps: EVERY_APP,
    reason: 'An icon is level with its text, and beside it.',
  },
  {
    markups: ['segments with a hidden image'],
    states: EVERY_STATE,
    apps: everyAppBut('Tailwind 3', 'Bootstrap'),
    reason: 'The image is hidden, as those two resets had it already.',
  },
  {
    markups: [
      'a card with bare text in its wrapper',
      'a card with a badge on its wrapper',
      'cards with a margin in wrappers',
    ],
    states: EVERY_STATE,
    apps: EVERY_APP,
    reason: 'A card takes only the room that is left in its wrapper.',
  },
]
