// One press is one change, whatever else the page is doing.
import { render, screen } from '@testing-library/react'
import { Suspense, useEffect, useState } from 'react'
import { Toggle } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, press, settle } from '../support/browser'
import { createSuspender, hydrate, serverRender, values } from '../support/react'
import { describeControls, nextTask, pressControl, theControl } from './controls'

/** A form that renders again at the start of each click, before React calls `onChange`. */
function RenderingForm({ source, children }) {
  const [clicks, setClicks] = useState(0)
  const count = () => setClicks(clicks + 1)
  useEffect(() => {
    if (source !== 'document') return
    document.addEventListener('click', count, true)
    return () => document.removeEventListener('click', count, true)
  })
  return (
    <form onClickCapture={source === 'React' ? count : undefined}>
      {children()}
      <button type="reset">Reset</button>
    </form>
  )
}

describeControls(({ Control, isButton, isControlled, isStandalone, ...row }) => {
  const { entriesFor, expectAgreement } = row

  test("a press is in the form data by the callback and by the form's onChange", async () => {
    const log = []
    render(
      <form onChange={() => log.push(['onChange', entries()])}>
        <Control onToggle={(on) => log.push([on, entries()])} />
      </form>,
    )
    await expectAgreement(false)
    await pressControl()
    await expectAgreement(true)
    expect(log).toEqual([[true, ['x=on']], ...(isButton ? [] : [['onChange', ['x=on']]])])
  })

  test.each(['React', 'document'])(
    'a render from a listener of %s loses no press',
    async (source) => {
      const onToggle = vi.fn()
      render(<RenderingForm source={source} children={() => <Control onToggle={onToggle} />} />)
      // A reset makes the inputs follow their `checked` attribute, which each render writes.
      if (source === 'React') await press('Reset')
      await pressControl()
      await expectAgreement(true)
      expect(values(onToggle)).toEqual([true])
    },
  )

  test('a press whose render suspends is reported once', async () => {
    const { Slow, resolve } = createSuspender()
    const onToggle = vi.fn()
    function Page() {
      const [isLoading, setIsLoading] = useState(false)
      return (
        <Suspense fallback="Loading">
          <Control onToggle={(on) => (onToggle(on), setIsLoading(true))} />
          {isLoading && <Slow />}
        </Suspense>
      )
    }
    render(<form children={<Page />} />)
    await pressControl()
    await screen.findByText('Loading')
    await resolve()
    await expectAgreement(true)
    expect(values(onToggle)).toEqual([true])
  })

  // A button does nothing in the server's HTML.
  if (!isButton) {
    test('a click before hydration is reported once', async () => {
      const log = []
      const ui = <form children={<Control onToggle={(on) => log.push([on, entries()])} />} />
      const container = serverRender(ui)
      await pressControl()
      await hydrate(container, ui)
      await expectAgreement(true)
      expect(log).toEqual([[true, ['x=on']]])
    })
  }

  test('a disabled fieldset takes it out of the tab order and the form data', async () => {
    const onToggle = vi.fn()
    const ui = (disabled) => (
      <form>
        <button type="button" autoFocus />
        <fieldset disabled={disabled} children={<Control defaultOn onToggle={onToggle} />} />
        <button>Send</button>
      </form>
    )
    const { rerender } = render(ui(true))
    await userEvent.tab()
    expect(screen.getByText('Send')).toHaveFocus()
    theControl().click()
    expect([entries(), values(onToggle)]).toEqual([[], []])
    rerender(ui(false))
    await expectAgreement(true)
  })

  test.each([
    ['readOnly', { readOnly: true }, []],
    ['preventDefault', { control: { onClick: (event) => event.preventDefault() } }, []],
    ...(isControlled ? [['the owner', { ignoresChanges: true }, [true]]] : []),
  ])(
    'a press that %s refuses leaves no trace, and the next one counts',
    async (_, props, asked) => {
      const onToggle = vi.fn()
      const seen = []
      const ui = (props) => (
        <form onChange={() => seen.push(entries())}>
          <Control onToggle={onToggle} {...props} />
        </form>
      )
      const { rerender } = render(ui(props))
      await pressControl()
      await expectAgreement(false)
      theControl().click()
      await expectAgreement(false)
      expect(values(onToggle)).toEqual([...asked, ...asked])
      // An owner refuses by rendering, which comes after the form's onChange.
      expect(seen).toEqual(isButton ? [] : Array(2).fill(entriesFor(asked.length > 0)))

      rerender(ui())
      theControl().click()
      await expectAgreement(true)
      expect(values(onToggle)).toEqual([...asked, ...asked, true])
    },
  )

  // A bare checkbox misses such a click too, and a button has no other event.
  if (!isButton && !isStandalone) {
    test.each([
      ['a real click', 'counts', pressControl, {}, [true]],
      ['a real click', 'can be refused', pressControl, { readOnly: true }, []],
      ["a script's click", 'counts', () => theControl().click(), {}, [true]],
      ["a script's click", 'can be refused', () => theControl().click(), { readOnly: true }, []],
    ])('%s that never reaches React %s', async (_, __, click, props, reported) => {
      const onToggle = vi.fn()
      render(<form children={<Control onToggle={onToggle} {...props} />} />)
      theControl().addEventListener('click', (event) => event.stopPropagation())
      await click()
      await expectAgreement(reported.length > 0)
      expect(values(onToggle)).toEqual(reported)
    })
  }

  test('form="id" joins that form, and not the one around it', async () => {
    render([<form key="far" id="far" />, <form key="near" children={<Control form="far" />} />])
    const [far, near] = document.forms
    await expectAgreement(false, far)
    theControl().click()
    await nextTask()
    near.reset()
    await expectAgreement(true, far)
    expect(entries(near)).toEqual([])
    far.reset()
    await expectAgreement(isControlled, far)
  })

  test.each([
    ['a click', () => press('Reset')],
    ['a script', () => document.forms[0].reset()],
  ])('a reset by %s moves only an uncontrolled value, and loses no press', async (_, reset) => {
    const log = []
    let isCancelled = true
    render(
      <form onReset={(event) => isCancelled && event.preventDefault()}>
        <Control onToggle={(on) => log.push([on, entries()])} />
        <button type="reset">Reset</button>
      </form>,
    )
    const logOf = (...reports) => reports.map((on) => [on, entriesFor(on)])
    theControl().click()
    await nextTask()
    document.forms[0].reset()
    await expectAgreement(true)

    isCancelled = false
    await reset()
    expect(entries()).toEqual(entriesFor(isControlled))
    await expectAgreement(isControlled)
    expect(log.splice(0)).toEqual(isControlled || isStandalone ? logOf(true) : logOf(true, false))

    // A chosen radio is turned off by its neighbour.
    const neighbour = isControlled && document.querySelector('[value=off]')
    ;(neighbour || theControl()).click()
    await expectAgreement(!isControlled)
    expect(log).toEqual(logOf(!isControlled))
  })

  if (isControlled || isStandalone) return

  test.each([
    ['a click', () => press('Reset')],
    ['a script', () => document.forms[0].reset()],
  ])('a submit from the callback of a reset by %s comes once, after it', async (by, reset) => {
    const sent = []
    let isListening = by === 'a click'
    const submit = () => isListening && document.forms[0].requestSubmit()
    render(
      <form onSubmit={(event) => (event.preventDefault(), sent.push(entries()))}>
        <Control onToggle={submit} />
        <Toggle onToggle={submit} children={<Toggle.Switch name="y" aria-label="Other" />} />
        <input name="text" defaultValue="default" />
        <button type="reset">Reset</button>
      </form>,
    )
    theControl().click()
    screen.getByLabelText('Other').click()
    screen.getByRole('textbox').value = 'typed'
    await settle()
    sent.length = 0
    isListening = true
    await reset()
    await settle()
    expect(sent).toEqual([[...entriesFor(false), 'text=default']])
  })

  test.each(['before', 'after'])('every record loaded %s a reset is reported', async (order) => {
    const onToggle = vi.fn()
    const ui = (record) => <form children={<Control defaultOn={record} onToggle={onToggle} />} />
    const { rerender } = render(ui(false))
    const records = [true, false, true, false]
    for (const record of records) {
      if (order === 'before') rerender(ui(record))
      document.forms[0].reset()
      rerender(ui(record))
      await expectAgreement(record)
    }
    expect(values(onToggle)).toEqual(records)
  })
})
