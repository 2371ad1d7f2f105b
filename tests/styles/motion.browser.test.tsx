import { render, screen } from '@testing-library/react'
import { ToggleGroup } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'

test.each([
  ['a click on a box', 'b', () => userEvent.click(screen.getByLabelText('b'))],
  ['a click on its text', 'b', () => userEvent.click(screen.getByText('b'))],
  ['a key', 'All', () => userEvent.keyboard('{Tab} ')],
  ['a click on All', 'All', () => userEvent.click(screen.getByLabelText('All'))],
])('after %s, only the box of %s fades in', async (_, name, press) => {
  render(<p>Elsewhere</p>)
  await userEvent.click(screen.getByText('Elsewhere'))
  render(
    <ToggleGroup multiple style={{ '--tk-speed': '1000s' }}>
      <ToggleGroup.All>All</ToggleGroup.All>
      <ToggleGroup.Checkbox value="a">a</ToggleGroup.Checkbox>
      <ToggleGroup.Checkbox value="b">b</ToggleGroup.Checkbox>
    </ToggleGroup>,
  )
  await press()
  const fading = document
    .getAnimations()
    .filter(({ transitionProperty }) => transitionProperty === 'background-color')
  expect(fading.map(({ effect }) => effect.target)).toEqual([screen.getByLabelText(name)])
})
