// The specification of what a reset does. Each row is a story of one field, whose user has chosen B.
import { expect, test } from 'vitest'
import { decideReset, isLoop } from '../../src/form/reset-rule'

const SUBMITS = {
  'the user saves': 'user',
  'the app autosaves': 'autosave',
  'a script clicks Save': 'scripted click',
}

/**
 * A step is a submit, `the user presses`, `the user chooses X`, or a return to the default X:
 * `manual reset to X`, `reset to X` after an autosave, or `new default X`. Gives the last decision.
 */
function play(steps) {
  let [value, pressCount, submit, decision] = ['B', 0]
  for (const step of steps) {
    const lastWord = step.split(' ').at(-1)
    if (step in SUBMITS) submit = { sentBy: SUBMITS[step] }
    else if (step === 'the user presses') pressCount++
    else if (step.startsWith('the user chooses')) value = lastWord
    else {
      const isManualReset = step.startsWith('manual')
      const facts = { isManualReset, value, defaultValue: lastWord, pressCount, submit }
      decision = decideReset(decision?.history, facts)
      value = lastWord
    }
  }
  return decision
}

const FOLLOWS = { callsBack: true, followsNextDefault: true, isLoop: false }
const IGNORES_NEXT_DEFAULT = { ...FOLLOWS, followsNextDefault: false }
const IS_SILENT = { ...FOLLOWS, callsBack: false }
const IS_A_LOOP = { ...IS_SILENT, isLoop: true }

const pair = ['manual reset to A', 'new default B']
const pairs = (count) => Array(count).fill(pair).flat()

// prettier-ignore
test.each([
  ['a reset', ['manual reset to A'], FOLLOWS],
  ['the saved value after a reset', ['the user saves', 'manual reset to A', 'new default B'], FOLLOWS],

  // An app that autosaves has sent the old default, which is about to come back.
  ['the saved value, when the reset was autosaved', ['manual reset to A', 'the app autosaves', 'new default B'], IGNORES_NEXT_DEFAULT],
  ['the same, but the user saved', ['manual reset to A', 'the user saves', 'new default B'], FOLLOWS],
  ['the same, but a script clicked', ['manual reset to A', 'a script clicks Save', 'new default B'], FOLLOWS],
  ['the same, but the autosave came first', ['the app autosaves', 'reset to A', 'new default B'], FOLLOWS],

  // Two moves are reported for each manual reset.
  ['a third move', [...pair, 'new default C'], IS_SILENT],
  ["a third move by an autosave's reset", [...pair, 'the app autosaves', 'reset to A'], IS_SILENT],
  ['a third move by a manual reset', [...pair, 'manual reset to A'], FOLLOWS],
  ['a third move after a choice', [...pair, 'the user chooses C', 'reset to A'], FOLLOWS],
  ['a second move after resets that moved nothing', ['manual reset to B', 'reset to B', 'reset to A', 'new default B'], FOLLOWS],

  // Twenty moves are reported for each click or key.
  ['the 20th move', pairs(10), FOLLOWS],
  ['the 21st move', [...pairs(10), 'manual reset to A'], IS_A_LOOP],
  ['the 21st move, after a press', [...pairs(10), 'the user presses', 'manual reset to A'], FOLLOWS],
  ['the 21st move, after a choice', [...pairs(10), 'the user chooses C', 'manual reset to A'], FOLLOWS],

  // A press inside a pair counts from the start of that pair, so the last report is never of A.
  ['the 19th move after such a press', ['manual reset to A', 'the user presses', 'new default B', ...pairs(9)], FOLLOWS],
  ['the 20th move after it', ['manual reset to A', 'the user presses', 'new default B', ...pairs(9), 'manual reset to A'], IS_A_LOOP],
])('%s', (_, steps, expected) => {
  const { history, ...decision } = play(steps)
  expect({ ...decision, isLoop: isLoop(history) }).toEqual(expected)
})

test('the history that is passed in stays as it was', () => {
  const { history } = play(['manual reset to A'])
  const before = structuredClone(history)
  decideReset(history, { isManualReset: true, value: 'A', defaultValue: 'B', pressCount: 1 })
  expect(history).toEqual(before)
})
