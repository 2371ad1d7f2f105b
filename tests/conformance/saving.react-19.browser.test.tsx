// Form actions. React resets the form after each one, and the saved value may come back later.
import { act, render, screen } from '@testing-library/react'
import { Activity, useState } from 'react'
import { expect, test } from 'vitest'
import { entries } from '../support/browser'
import { runToRest, startClock, stopClock, wait } from '../support/clock.js'
import { dropResetLoopWarning } from '../support/console.js'
import { deferred } from '../support/react'
import { describeControls, nextTask, theControl } from './controls'

const DEBOUNCE = 300

/** Takes each step at its time on the simulated clock, and goes on until no timer is left. */
async function play(...steps) {
  startClock()
  for (const [time, step] of steps) setTimeout(step, time)
  expect(await runToRest(50), 'the page comes to rest').toBe(true)
  stopClock()
}

const clickControl = () => theControl().click()
const submit = () => document.forms[0].requestSubmit()
const press = () => play([0, clickControl])
const save = () => play([0, submit])

/** Each save comes back as the new default after its entry of `lags`. Past the end, it is refused. */
function renderSettings(Control, { lags, submitsFrom, resetsItself, ...options }) {
  const { isDebounced = true, hasCallback = true } = options
  const [sent, heard] = [[], []]
  let debounceTimer

  function autosave() {
    if (!isDebounced) return submit()
    clearTimeout(debounceTimer)
    debounceTimer = setTimeout(submit, DEBOUNCE)
  }

  function Settings() {
    const [saved, setSaved] = useState(false)
    function action(data) {
      const on = data.get('x') === 'on'
      const lag = lags[sent.push(on) - 1]
      if (lag === 0) setSaved(on)
      else if (lag) setTimeout(() => setSaved(on), lag)
      if (!resetsItself) return
      document.forms[0].reset()
      return wait(30)
    }
    function handleToggle(on) {
      heard.push(on)
      if (submitsFrom === 'callback') autosave()
    }
    return (
      <form action={action} onChange={submitsFrom === 'onChange' ? autosave : undefined}>
        <Control defaultOn={saved} onToggle={hasCallback ? handleToggle : undefined} />
        <button>Save</button>
      </form>
    )
  }
  render(<Settings />)
  return { sent, heard }
}

describeControls(({ Control, isButton, isControlled, isStandalone, ...row }) => {
  const { entriesFor, expectAgreement } = row
  const reportsResets = !isControlled && !isStandalone

  test.each([0, 500])('a second Save sends what the first did (%i ms of lag)', async (lag) => {
    const { sent } = renderSettings(Control, { lags: [lag, lag] })
    await press()
    await save()
    await save()
    await expectAgreement(true)
    expect(sent).toEqual([true, true])
  })

  test('a submit from the callback is not undone by the reset', async () => {
    const options = { lags: [500], submitsFrom: 'callback', isDebounced: false }
    const { sent, heard } = renderSettings(Control, options)
    await press()
    await expectAgreement(true)
    expect([sent, heard]).toEqual([[true], reportsResets ? [true, false, true] : [true]])
  })

  // The reset is reported, so the second save sends the old default. That comes back at about the
  // time of the third save.
  test.each([
    ['just before', 490],
    ['just after', 510],
    ['just before, and the action resets too', 490, true],
    ['just after, and the action resets too', 510, true],
  ])("a debounced callback ends on the user's choice (old default %s)", async (_, lag, resets) => {
    const lags = [500, lag, ...Array(20).fill(500)]
    const options = { lags, submitsFrom: 'callback', resetsItself: resets }
    const { sent } = renderSettings(Control, options)
    await press()
    await expectAgreement(true)
    expect(sent).toEqual(reportsResets ? [true, false, true] : [true])
  })

  // A button fires no change event.
  if (!isButton) {
    test.each([
      ['at once', false, 500],
      ['debounced, with a quick server', true, 100],
      ['debounced, with a slow server', true, 900],
      ['debounced, with a quick server and no callback', true, 100, false],
      ['debounced, with a slow server and no callback', true, 900, false],
    ])("the form's onChange saves once: %s", async (_, isDebounced, lag, hasCallback) => {
      const options = { lags: [lag], submitsFrom: 'onChange', isDebounced, hasCallback }
      const { sent } = renderSettings(Control, options)
      await press()
      await expectAgreement(true)
      expect(sent).toEqual([true])
    })
  }

  if (isControlled) return

  test("an app that saves by itself and then resets comes to rest on the user's choice", async () => {
    const sent = []
    function Settings() {
      const [saved, setSaved] = useState(false)
      function store(on) {
        sent.push(on)
        setTimeout(() => (setSaved(on), document.forms[0].reset()), 100)
      }
      return <form children={<Control defaultOn={saved} onToggle={store} />} />
    }
    render(<Settings />)
    await play([0, clickControl], [150, () => document.body.click()])
    await expectAgreement(true)
    expect(sent.at(-1)).toBe(true)
    dropResetLoopWarning()
  })

  test('a user can load any number of records, and each is reported', async () => {
    const heard = []
    function Records() {
      const [on, setOn] = useState(false)
      return (
        <form>
          <Control defaultOn={on} onToggle={(next) => heard.push(next)} />
          <a onClick={() => (setOn(!on), document.forms[0].reset())}>Next</a>
        </form>
      )
    }
    render(<Records />)
    for (let record = 0; record < 30; record++) {
      await act(async () => screen.getByText('Next').click())
    }
    expect(heard).toHaveLength(reportsResets ? 30 : 0)
  })

  test('a reset inside an action shows at once, while the action is pending', async () => {
    const { promise, resolve } = deferred()
    const action = () => (document.forms[0].reset(), promise)
    render(<form action={action} children={<Control />} />)
    theControl().click()
    await expectAgreement(true)
    document.forms[0].requestSubmit()
    await nextTask()
    const whilePending = entries()
    resolve()
    await expectAgreement(false)
    expect(whilePending).toEqual(entriesFor(false))
  })

  test('it ends on what the server holds when the user saves again too soon', async () => {
    const { sent } = renderSettings(Control, { lags: [500, 500] })
    const clickSave = () => screen.getByText('Save').click()
    await play([0, clickControl], [50, clickSave], [100, clickSave])
    await expectAgreement(false)
    expect(sent).toEqual([true, false])
  })

  test('a save that the server refuses returns to the default, and can be retried', async () => {
    const submitsFrom = isButton ? 'callback' : 'onChange'
    const { sent } = renderSettings(Control, {
      lags: [],
      submitsFrom,
      isDebounced: !isButton,
    })
    for (const expected of [[true], [true, true]]) {
      await press()
      await expectAgreement(false)
      expect(sent).toEqual(expected)
    }
  })

  test('it follows every default after a reset, and reports two until the next press', async () => {
    const heard = []
    const ui = (saved) => (
      <form children={<Control defaultOn={saved} onToggle={(on) => heard.push(on)} />} />
    )
    const { rerender } = render(ui(false))
    async function resetAndFollow(defaults) {
      document.forms[0].reset()
      for (const saved of defaults) {
        rerender(ui(saved))
        await expectAgreement(saved)
      }
    }
    await resetAndFollow([true, false, true, false])
    expect(heard.splice(0)).toEqual(reportsResets ? [true, false] : [])
    theControl().click()
    await resetAndFollow([false, true, false])
    expect(heard).toEqual(reportsResets ? [true, false, true] : [true])
  })

  test('it follows its default after one button has saved two forms', async () => {
    const ui = (saved) => (
      <>
        <form action={() => {}} />
        <form action={() => {}} children={<Control defaultOn={saved} />} />
        <button onClick={() => [...document.forms].forEach((form) => form.requestSubmit())}>
          Save all
        </button>
      </>
    )
    const { rerender } = render(ui(false))
    theControl().click()
    await act(async () => screen.getByText('Save all').click())
    for (const saved of [true, false, true]) {
      rerender(ui(saved))
      await expectAgreement(saved, document.forms[1])
    }
  })

  test('it follows a late default in a hidden Activity', async () => {
    const ui = (mode, saved) => (
      <form children={<Activity mode={mode} children={<Control defaultOn={saved} />} />} />
    )
    const { rerender } = render(ui('visible', false))
    rerender(ui('hidden', false))
    document.forms[0].reset()
    rerender(ui('hidden', true))
    await expect.poll(() => entries()).toEqual(['x=on'])
  })
})
