import { act, render } from '@testing-library/react'
import { Activity } from 'react'
import { createToggleStore, useSharedToggle } from 'toggle-kit'
import { toggle, useToggles } from 'toggle-kit/verbs'
import { expect, test } from 'vitest'
import { STORED_HOOKS } from '../support/stored-hooks'

const store = createToggleStore()

test.each([
  ['shared', () => useSharedToggle(store), toggle],
  ...STORED_HOOKS.map(([name, { useStored }]) => [
    name,
    () => useStored(name),
    (it) => it.toggle(),
  ]),
  ['noun', () => useToggles('activity', { lamp: false }).lamp, toggle],
])('a %s value is current when a hidden Activity is shown again', (_, useSubject, flip) => {
  function Show() {
    const subject = useSubject()
    return <button onClick={() => flip(subject)}>{String(subject.on ?? subject.isOn)}</button>
  }
  const inside = <Show />
  const ui = (mode) => (
    <>
      <Show />
      <Activity mode={mode}>{inside}</Activity>
    </>
  )
  const { container, rerender } = render(ui('visible'))
  rerender(ui('hidden'))
  act(() => container.firstChild.click())
  rerender(ui('visible'))
  expect(container).toHaveTextContent('truetrue')
})
