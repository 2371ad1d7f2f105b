import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { useOptimisticToggle, useTimedToggle, useToggle } from 'toggle-kit'
import { toggle, useToggles } from 'toggle-kit/verbs'
import { expect, test } from 'vitest'
import { fastRefresh } from '../support/fast-refresh.js'

function useNoun() {
  const { door } = useToggles({ door: false })
  return { on: door.isOn, toggle: () => toggle(door) }
}

test.each([
  ['useToggle', useToggle],
  ['useTimedToggle', () => useTimedToggle(Infinity)],
  ['useOptimisticToggle', () => useOptimisticToggle({ save: async () => {} })],
  ['useToggles', useNoun],
])('%s keeps its value through Fast Refresh', async (_, useSource) => {
  const createVersion = (label) =>
    function Button() {
      const { on, toggle } = useSource()
      return <button onClick={toggle}>{`${label} ${on}`}</button>
    }
  const Before = createVersion('before')
  const saveFile = fastRefresh(Before, createVersion('after'))
  render(<Before />)
  await userEvent.click(screen.getByRole('button'))
  act(saveFile)
  expect(screen.getByRole('button')).toHaveTextContent('after true')
})
