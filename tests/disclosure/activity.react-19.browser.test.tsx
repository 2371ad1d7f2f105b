// React hides a tree by an inline style on its outermost elements, and a panel can be one of them.
import { render, screen } from '@testing-library/react'
import { Activity } from 'react'
import { Toggle } from 'toggle-kit'
import { expect, test } from 'vitest'
import { settle } from '../support/browser'

test.each([
  [
    'opens while hidden',
    [
      ['visible', false],
      ['hidden', false],
      ['hidden', true],
    ],
  ],
  [
    'is hidden as it closes',
    [
      ['visible', true],
      ['visible', false],
      ['hidden', false],
    ],
  ],
  [
    'starts hidden',
    [
      ['hidden', false],
      ['hidden', true],
    ],
  ],
])('a panel in an Activity that %s', async (_, steps) => {
  const ui = (mode, on) => (
    <Activity mode={mode}>
      <Toggle on={on} readOnly children={<Toggle.Panel>Text</Toggle.Panel>} />
    </Activity>
  )
  const shown = () => screen.getByText('Text').checkVisibility()
  const { rerender } = render(null)
  for (const step of steps) rerender(ui(...step))
  await settle()
  expect(shown()).toBe(false)
  for (const on of [true, false, true]) {
    rerender(ui('visible', on))
    await expect.poll(shown).toBe(on)
  }
})

test('a panel with unmountOnHide that closes while hidden is empty when shown', async () => {
  const ui = (mode, on) => (
    <Activity mode={mode}>
      <Toggle on={on} readOnly children={<Toggle.Panel unmountOnHide>Text</Toggle.Panel>} />
    </Activity>
  )
  const { container, rerender } = render(ui('visible', true))
  rerender(ui('hidden', true))
  rerender(ui('hidden', false))
  rerender(ui('visible', false))
  await expect.element(container.firstChild).toBeEmptyDOMElement()
})
