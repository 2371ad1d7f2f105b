// The warning is logged once for a page, so this test has a page to itself.
import { expect, test } from 'vitest'
import { runToRest } from '../support/clock.js'
import { takeLogs } from '../support/console.js'
import { click, readScreen, renderSettings } from './apps'

test('a callback that fetches and then resets saves 21 times, and is told the fix', async () => {
  const record = renderSettings({
    control: 'toggle',
    savedFrom: 'the callback',
    savedBy: 'fetch, then a reset at once',
    speed: 'quicker',
    server: 'echoes',
  })
  setTimeout(() => click('b'))
  await runToRest()
  expect(record.sent).toHaveLength(21)
  expect([record.stored, readScreen()]).toEqual([['b'], ['b']])
  expect(takeLogs()).toEqual([expect.stringContaining("Save from the form's `onChange` instead")])
})
