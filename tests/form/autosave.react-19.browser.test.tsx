// A form action whose saved value comes back late, as from a query that is fetched again.
import { render, screen } from '@testing-library/react'
import { Activity, useRef, useState } from 'react'
import { Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, press } from '../support/browser'

const DEBOUNCE = 60
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

const FIELDS = [
  ['Switch', (saved) => <Switch name="x" defaultChecked={saved} data-testid="on" />],
  [
    'Toggle.Switch',
    (saved) => <Toggle defaultOn={saved} children={<Toggle.Switch name="x" data-testid="on" />} />,
  ],
  [
    'radios',
    (saved) => (
      <ToggleGroup name="x" defaultValue={[saved ? 'on' : 'off']}>
        <ToggleGroup.Radio value="off" />
        <ToggleGroup.Radio value="on" data-testid="on" />
      </ToggleGroup>
    ),
  ],
]

function Settings({ draw, sent, lag, autosave, accepts = true }) {
  const [saved, setSaved] = useState(false)
  const timer = useRef()
  async function save(data) {
    const on = data.get('x') === 'on'
    sent.push(on)
    if (accepts) setTimeout(() => setSaved(on), lag)
  }
  function submitSoon({ currentTarget }) {
    clearTimeout(timer.current)
    timer.current = setTimeout(() => currentTarget.requestSubmit(), DEBOUNCE)
  }
  return (
    <form action={save} onChange={autosave ? submitSoon : undefined} data-saved={saved}>
      {draw(saved)}
      <button>Save</button>
    </form>
  )
}

const turnOn = () => userEvent.click(screen.getByTestId('on'))
const defaultArrives = () => expect.poll(() => document.forms[0].dataset.saved).toBe('true')

describe.each(FIELDS)('%s', (_, draw) => {
  test('a second Save sends what the first did', async () => {
    const sent = []
    render(<Settings {...{ draw, sent }} lag={100} />)
    await turnOn()
    await press('Save')
    await defaultArrives()
    await press('Save')
    await expect.poll(() => sent).toEqual([true, true])
  })

  test.each([DEBOUNCE / 3, DEBOUNCE * 3])('autosave saves once (%i ms of lag)', async (lag) => {
    const sent = []
    render(<Settings {...{ draw, sent, lag }} autosave />)
    await turnOn()
    await defaultArrives()
    await wait(DEBOUNCE * 3)
    expect([sent, entries()]).toEqual([[true], ['x=on']])
  })

  test('autosave sends the retry after a refused save', async () => {
    const sent = []
    render(<Settings {...{ draw, sent }} autosave accepts={false} />)
    for (const expected of [[true], [true, true]]) {
      await turnOn()
      await expect.poll(() => sent).toEqual(expected)
      await expect.poll(() => screen.getByTestId('on').checked).toBe(false)
    }
  })

  test('follows a late default in a hidden Activity', async () => {
    const ui = (mode, saved) => <form children={<Activity mode={mode}>{draw(saved)}</Activity>} />
    const { rerender } = render(ui('visible', false))
    rerender(ui('hidden', false))
    document.forms[0].reset()
    rerender(ui('hidden', true))
    await expect.poll(() => entries()).toEqual(['x=on'])
  })
})
