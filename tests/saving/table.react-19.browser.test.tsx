// Every ordinary way to save a setting, held to what an app needs and not to the kit's own rule.
// Only a seeded sample of the rows runs, unless SAVING_ROWS=all asks for the whole table.
import { cleanup } from '@testing-library/react'
import fc from 'fast-check'
import { expect, inject, test } from 'vitest'
import { runToRest } from '../support/clock.js'
import { dropResetLoopWarning } from '../support/console.js'
import {
  click,
  combine,
  DEBOUNCE,
  DELAYS,
  readScreen,
  renderSettings,
  SUBMITTERS,
  typeElsewhere,
} from './apps'

const SAVE_BUTTONS = { 'a submit button': 'Submit', 'a script on a click': 'Save' }

const APPS = combine({
  control: ['toggle', 'group'],
  savedFrom: [
    'the callback',
    'the callback, debounced',
    "the form's onChange",
    "the form's onChange, debounced",
    ...Object.keys(SAVE_BUTTONS),
  ],
  savedBy: [
    'an awaited action',
    'an action that is not awaited',
    'onSubmit, then a reset at once',
    'onSubmit, then a reset in an effect',
    'fetch, then a reset at once',
    'fetch, then a reset in an effect',
  ],
  submitter: Object.keys(SUBMITTERS),
  speed: Object.keys(DELAYS),
  server: ['echoes', 'adds a value', 'refuses'],
  user: [
    'presses once',
    'presses twice',
    'types elsewhere meanwhile',
    'saves twice',
    'submits before the autosave',
    'submits during the autosave',
  ],
}).filter(({ control, savedFrom, savedBy, submitter, speed, server, user }) => {
  const usesFetch = savedBy.startsWith('fetch')
  if (savedFrom === 'a submit button' && (usesFetch || submitter !== 'a submitter')) return false
  if (usesFetch && submitter !== 'no submitter') return false
  if (DELAYS[speed].length > 1 && !savedFrom.endsWith('debounced')) return false
  if (user === 'saves twice' && !SAVE_BUTTONS[savedFrom]) return false
  if (user.startsWith('submits') && (usesFetch || !savedFrom.endsWith('debounced'))) return false
  return control === 'group' || server !== 'adds a value'
})

/** Schedules the user's steps. Their choice is what the screen shows as they take the last one. */
function startUser({ control, savedFrom, user }) {
  const presses = ['b']
  if (user === 'presses twice') presses.push(control === 'group' ? 'c' : 'b')
  const saveButton = SAVE_BUTTONS[savedFrom]
  if (saveButton) presses.push(saveButton)
  if (user === 'saves twice') presses.push(saveButton)
  if (user === 'submits before the autosave') presses.push('Submit')

  const seen = { choice: undefined }
  document.forms[0].addEventListener('click', ({ detail, target }) => {
    const isScriptsSubmit = target.localName === 'button' && detail === 0
    if (!isScriptsSubmit) seen.choice = readScreen()
  })
  presses.forEach((text, index) => setTimeout(() => click(text), index * 40))
  if (user === 'submits during the autosave') setTimeout(() => click('Submit'), DEBOUNCE + 50)
  if (user === 'types elsewhere meanwhile') {
    for (let key = 1; key <= 12; key++) setTimeout(typeElsewhere, key * 130)
  }
  return seen
}

const STORED = {
  echoes: (choice) => choice,
  'adds a value': (choice) => [...new Set(['a', ...choice])],
  refuses: () => [],
}

/** Each reset saves again, until the limit that loop-warning.react-19.browser.test.tsx pins. */
const savesEachReset = ({ savedFrom, savedBy }) =>
  savedFrom.startsWith('the callback') && savedBy.startsWith('fetch')

/** Two of those loops run at once, and either can end last. */
const savesTwoLoops = ({ control, savedFrom, savedBy, user }) =>
  control === 'group' &&
  savedFrom === 'the callback' &&
  savedBy === 'fetch, then a reset at once' &&
  user === 'presses twice'

/** Two answers follow one reset. That makes three changes, and only two are reported. */
const getsTwoLateAnswers = ({ control, savedFrom, savedBy, user }) =>
  control === 'group' &&
  ['the callback', "the form's onChange"].includes(savedFrom) &&
  savedBy === 'an action that is not awaited' &&
  user === 'presses twice'

/** React resets the form before the answer, and a debounced submit then sends that old default. */
function autosavesOldDefaultLast({ savedFrom, savedBy, submitter, speed, user }) {
  if (savedBy !== 'an action that is not awaited' || speed === 'quicker') return false
  if (savedFrom === "the form's onChange, debounced") return user === 'submits before the autosave'
  const isUneven = DELAYS[speed].length > 1
  return savedFrom === 'the callback, debounced' && isUneven && submitter.endsWith('script clicks')
}

/** What a row may get wrong, and the checks that it is then let off. */
const EXEMPTIONS = [
  [autosavesOldDefaultLast, ['screen agrees with server', 'server has choice', 'app was told']],
  [savesTwoLoops, ['server has choice']],
  [getsTwoLateAnswers, ['app was told']],
]

/** How many of the user's own steps ask for a save. Quick changes share one debounced save. */
function countAskedSaves({ savedFrom, user }) {
  if (SAVE_BUTTONS[savedFrom]) return user === 'saves twice' ? 2 : 1
  if (savedFrom.endsWith('debounced')) return user.startsWith('submits') ? 2 : 1
  return user === 'presses twice' ? 2 : 1
}

/** How many more a reset may cause, as docs/forms.md says. Typing starts the count of 20 again. */
function countAllowedExtraSaves(app) {
  if (app.savedFrom === 'the callback, debounced') return 2
  if (!savesEachReset(app)) return 0
  return app.user === 'types elsewhere meanwhile' ? 46 : 20
}

/** Runs an app to rest. Returns the actual and the expected value of each check. */
async function run(app) {
  const record = renderSettings(app)
  const user = startUser(app)
  expect(await runToRest(), 'the page comes to rest').toBe(true)
  if (savesEachReset(app)) dropResetLoopWarning()
  expect(record.sent.length, 'saves').toBeLessThanOrEqual(
    countAskedSaves(app) + countAllowedExtraSaves(app),
  )
  return {
    'screen agrees with server': [readScreen(), record.stored],
    'server has choice': [record.stored, STORED[app.server](user.choice)],
    'app was told': [record.told.at(-1).toSorted(), readScreen()],
  }
}

const findExemption = (app, check) =>
  EXEMPTIONS.find(([applies, checks]) => applies(app) && checks.includes(check))?.[0]

function sampleOf(apps, size) {
  const samples = fc.subarray(apps, { minLength: size, maxLength: size })
  return fc.sample(samples, { seed: 1, numRuns: 1 })[0]
}

const ROWS = inject('runsWholeSavingTable') ? APPS : sampleOf(APPS, 300)

test.each(ROWS.map((app) => [Object.values(app).join('; '), app]))('%s', async (_, app) => {
  for (const [check, [actual, expected]] of Object.entries(await run(app))) {
    if (!findExemption(app, check)) expect(actual, check).toEqual(expected)
  }
})

async function isNeeded(exemption, check) {
  for (const app of APPS.filter((app) => findExemption(app, check) === exemption)) {
    const [actual, expected] = (await run(app))[check]
    cleanup()
    if (String(actual) !== String(expected)) return true
  }
  return false
}

test.each(
  EXEMPTIONS.flatMap(([exemption, checks]) => checks.map((it) => [exemption.name, it, exemption])),
)('a row needs the exemption %s from "%s"', async (_, check, exemption) => {
  expect(await isNeeded(exemption, check)).toBe(true)
})
