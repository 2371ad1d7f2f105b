import { render, screen } from '@testing-library/react'
import { Activity } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'

test.each([
  [
    'the item',
    (mode) => <Activity mode={mode} children={<ToggleGroup.Button value="a" children="a" />} />,
  ],
  [
    'only its button',
    (mode) => (
      <ToggleGroup.Item
        value="a"
        children={<Activity mode={mode} children={<Toggle.Button children="a" />} />}
      />
    ),
  ],
])('the next button takes the tab stop when an Activity hides %s', async (_, drawFirst) => {
  const ui = (mode) => (
    <>
      <button autoFocus>Before</button>
      <ToggleGroup>
        {drawFirst(mode)}
        <ToggleGroup.Button value="b" children="b" />
      </ToggleGroup>
    </>
  )
  render(ui('visible')).rerender(ui('hidden'))
  await userEvent.tab()
  expect(screen.getByText('b')).toHaveFocus()
})
