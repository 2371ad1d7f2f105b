import { act, render } from '@testing-library/react'
import { Activity } from 'react'
import { createToggleStore, usePersistedToggle, useSharedToggle } from 'toggle-kit'
import { toggle, useToggles } from 'toggle-kit/verbs'
import { expect, test } from 'vitest'

const store = createToggleStore()

test.each([
  ['shared', () => useSharedToggle(store)],
  ['persisted', () => usePersistedToggle('activity')],
  ['noun', () => useToggles('activity', { lamp: false }).lamp],
])('a %s value is current when a hidden Activity is shown again', (_, useSubject) => {
  function Show() {
    const subject = useSubject()
    return <button onClick={() => toggle(subject)}>{String(subject.on ?? subject.isOn)}</button>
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
