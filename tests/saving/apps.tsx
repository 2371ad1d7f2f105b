// Apps that save an uncontrolled toggle or group, whose default is the saved value. Every value is
// an array, so a toggle is the one item "b". Their timers are simulated.
import { fireEvent, render, screen } from '@testing-library/react'
import { useEffect, useRef, useState } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { beforeEach } from 'vitest'
import { startClock, wait } from '../support/clock.js'

beforeEach(startClock)

export const DEBOUNCE = 300

export const SETTINGS = {
  toggle: ({ saved, onChange }) => (
    <Toggle defaultOn={saved.includes('b')} onToggle={(on) => onChange(on ? ['b'] : [])}>
      <Toggle.Checkbox name="x" value="b" children="b" />
    </Toggle>
  ),
  group: ({ saved, onChange }) => (
    <ToggleGroup multiple name="x" defaultValue={saved} onValueChange={onChange}>
      {['a', 'b', 'c'].map((value) => (
        <ToggleGroup.Checkbox key={value} value={value} children={value} />
      ))}
    </ToggleGroup>
  ),
}

/** Every combination of one value from each axis. */
export const combine = (axes) =>
  Object.entries(axes).reduce(
    (rows, [axis, values]) => rows.flatMap((row) => values.map((it) => ({ ...row, [axis]: it }))),
    [{}],
  )

/** A user's click, which unlike `element.click()` has a click count. */
export const click = (text) => fireEvent.click(screen.getByText(text), { detail: 1 })
export const typeElsewhere = () =>
  fireEvent.keyDown(document.querySelector('[type=search]'), { key: 'a' })
export const readScreen = () => [...document.querySelectorAll(':checked')].map((it) => it.value)

const ANSWERS = {
  echoes: (sent) => sent,
  'adds a value': (sent) => [...new Set(['a', ...sent])],
  refuses: (sent, stored) => stored,
}

/** The delay of each answer in turn. An uneven server can answer two saves at about one time. */
export const DELAYS = {
  quicker: [100],
  slower: [500],
  'slower, but once a little less so': [500, 490],
}

export const SUBMITTERS = {
  'no submitter': (button) => button.form.requestSubmit(),
  'a submitter': (button) => button.form.requestSubmit(button),
  'a submitter that a script clicks': (button) => button.click(),
}

/** Renders a settings form. Returns what the server was sent and holds, and what the app was told. */
export function renderSettings({ control, savedFrom, savedBy, submitter, server, speed }) {
  const Control = SETTINGS[control]
  const record = { sent: [], stored: [], told: [] }
  const getForm = () => document.forms[0]
  let debounceTimer

  async function send(values) {
    const index = record.sent.push(values.toSorted()) - 1
    const answer = (record.stored = ANSWERS[server](values, record.stored).toSorted())
    // No two answers arrive together, or React would render them as one.
    await wait((DELAYS[speed][index] ?? DELAYS[speed][0]) + index)
    return [...answer]
  }

  function Settings() {
    const [saved, setSaved] = useState([])
    const initialSaved = useRef(saved)
    useEffect(() => {
      if (savedBy.endsWith('in an effect') && saved !== initialSaved.current) getForm().reset()
    }, [saved])

    async function store(values) {
      setSaved(await send(values))
      if (savedBy.endsWith('reset at once')) getForm().reset()
    }
    const storeForm = () => store(new FormData(getForm()).getAll('x'))

    function save(values) {
      if (savedBy.startsWith('fetch')) return values ? store(values) : storeForm()
      SUBMITTERS[submitter](screen.getByText('Submit'))
    }

    function saveFrom(source, values) {
      if (savedFrom === source) save(values)
      if (savedFrom !== `${source}, debounced`) return
      clearTimeout(debounceTimer)
      debounceTimer = setTimeout(() => save(values), DEBOUNCE)
    }

    const handlers = {
      'an awaited action': { action: (data) => store(data.getAll('x')) },
      'an action that is not awaited': { action: (data) => void store(data.getAll('x')) },
    }[savedBy] ?? { onSubmit: (event) => (event.preventDefault(), storeForm()) }

    return (
      <>
        <form {...handlers} onChange={() => saveFrom("the form's onChange")}>
          <Control
            saved={saved}
            onChange={(values) => (record.told.push(values), saveFrom('the callback', values))}
          />
          <button>Submit</button>
          <button type="button" onClick={() => save()} children="Save" />
        </form>
        <input type="search" />
      </>
    )
  }
  render(<Settings />)
  return record
}
