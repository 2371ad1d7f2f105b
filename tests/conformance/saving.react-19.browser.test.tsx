// Form actions. React resets the form after each one, and the saved value may come back later.
import { act, render, screen } from '@testing-library/react'
import { Activity, useState } from 'react'
import { expect, test } from 'vitest'
import { entries } from '../support/browser'
import { dropResetLoopWarning } from '../support/console.js'
import { deferred } from '../support/react'
import { describeControls, nextTask, theControl } from './controls'

const DEBOUNCE = 300

/** Timers on a simulated clock, so that each order of events is certain and takes no real time. */
function createClock() {
  const timers = new Set()
  let now = 0
  return {
    after(delay, callback) {
      const timer = { at: now + delay, callback }
      timers.add(timer)
      return () => timers.delete(timer)
    },
    async runToRest() {
      for (let steps = 0; steps < 50; steps++) {
        const [timer] = [...timers].sort((a, b) => a.at - b.at)
        if (!timer) return
        timers.delete(timer)
        now = timer.at
        // The clock moves on only when React has finished all that this step caused.
        await act(async () => timer.callback())
      }
      throw new Error('The page never comes to rest.')
    },
  }
}

/** Each save comes back as the new default after its entry of `lags`. Past the end, it is refused. */
function renderSettings(Control, { lags, submitsFrom, resetsItself, ...options }) {
  const { isDebounced = true, hasCallback = true } = options
  const clock = createClock()
  const [sent, heard] = [[], []]
  let cancelSubmit

  const submit = () => document.forms[0].requestSubmit()
  function autosave() {
    if (!isDebounced) return submit()
    cancelSubmit?.()
    cancelSubmit = clock.after(DEBOUNCE, submit)
  }

  function Settings() {
    const [saved, setSaved] = useState(false)
    function save(data) {
      const on = data.get('x') === 'on'
      const lag = lags[sent.push(on) - 1]
      if (lag === 0) setSaved(on)
      else if (lag) clock.after(lag, () => setSaved(on))
      if (!resetsItself) return
      document.forms[0].reset()
      return new Promise((resolve) => clock.after(30, resolve))
    }
    function handleToggle(on) {
      heard.push(on)
      if (submitsFrom === 'callback') autosave()
    }
    return (
      <form action={save} onChange={submitsFrom === 'onChange' ? autosave : undefined}>
        <Control defaultOn={saved} onToggle={hasCallback ? handleToggle : undefined} />
        <button>Save</button>
      </form>
    )
  }
  render(<Settings />)

  const andRest = (step) => () => (clock.after(0, step), clock.runToRest())
  return { sent, heard, clock, press: andRest(() => theControl().click()), save: andRest(submit) }
}

describeControls(({ Control, isButton, isControlled, isStandalone, ...row }) => {
  const { entriesFor, expectAgreement } = row
  const reportsResets = !isControlled && !isStandalone

  test.each([0, 500])('a second Save sends what the first did (%i ms of lag)', async (lag) => {
    const { sent, press, save } = renderSettings(Control, { lags: [lag, lag] })
    await press()
    await save()
    await save()
    await expectAgreement(true)
    expect(sent).toEqual([true, true])
  })

  test('a submit from the callback is not undone by the reset', async () => {
    const options = { lags: [500], submitsFrom: 'callback', isDebounced: false }
    const { sent, heard, press } = renderSettings(Control, options)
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
    const { sent, press } = renderSettings(Control, options)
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
      const { sent, press } = renderSettings(Control, options)
      await press()
      await expectAgreement(true)
      expect(sent).toEqual([true])
    })
  }

  if (isControlled) return

  test("an app that saves by itself and then resets comes to rest on the user's choice", async () => {
    const clock = createClock()
    const sent = []
    function Settings() {
      const [saved, setSaved] = useState(false)
      function save(on) {
        sent.push(on)
        clock.after(100, () => (setSaved(on), document.forms[0].reset()))
      }
      return <form children={<Control defaultOn={saved} onToggle={save} />} />
    }
    render(<Settings />)
    clock.after(0, () => theControl().click())
    clock.after(150, () => document.body.click())
    await clock.runToRest()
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
    const { sent, clock } = renderSettings(Control, { lags: [500, 500] })
    clock.after(0, () => theControl().click())
    for (const delay of [50, 100]) clock.after(delay, () => screen.getByText('Save').click())
    await clock.runToRest()
    await expectAgreement(false)
    expect(sent).toEqual([true, false])
  })

  test('a save that the server refuses returns to the default, and can be retried', async () => {
    const submitsFrom = isButton ? 'callback' : 'onChange'
    const { sent, press } = renderSettings(Control, {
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
