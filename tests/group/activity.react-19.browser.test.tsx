import { render, screen } from '@testing-library/react'
import { Activity } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries } from '../support/browser'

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

test.each([
  ['enabled', { disabled: true }],
  ['given a name', { name: undefined }],
])('a group that is %s while hidden submits its value once', async (_, before) => {
  const ui = (mode, props) => (
    <form>
      <Activity mode={mode}>
        <ToggleGroup name="n" defaultValue={['a']} {...props}>
          <ToggleGroup.Button value="a" children="a" />
        </ToggleGroup>
      </Activity>
    </form>
  )
  const { rerender } = render(ui('visible', before))
  rerender(ui('hidden', before))
  rerender(ui('hidden'))
  expect(entries()).toEqual(['n=a'])
})
