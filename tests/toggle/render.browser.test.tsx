import * as Tooltip from '@radix-ui/react-tooltip'
import { render, screen } from '@testing-library/react'
import { forwardRef } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, press } from '../support/browser'

const Button = forwardRef(function Button(props, ref) {
  return <button {...props} ref={ref} />
})
const renderButton = (props) => <Button {...props} />

const withTooltip = (trigger) => (
  <Tooltip.Provider>
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{trigger}</Tooltip.Trigger>
      <Tooltip.Content>Hint</Tooltip.Content>
    </Tooltip.Root>
  </Tooltip.Provider>
)

test.each([
  ['around the part', withTooltip(<Toggle.Trigger render={renderButton} children="More" />)],
  [
    'inside render',
    <Toggle.Trigger key="" render={(props) => withTooltip(renderButton(props))} children="More" />,
  ],
])('with a tooltip %s, a trigger gets focus back and shows the tooltip', async (_, trigger) => {
  render(
    <Toggle defaultOn>
      {trigger}
      <Toggle.Panel children={<Toggle.Button>Close</Toggle.Button>} />
    </Toggle>,
  )
  const more = screen.getByText('More')
  expect(more).toHaveAttribute('aria-controls', screen.getByText('Close').parentElement.id)
  await press('Close')
  expect(more).toHaveFocus()
  await expect.poll(() => screen.queryByRole('tooltip')).not.toBeNull()
  await userEvent.keyboard('{Enter}')
  expect(more).toHaveAttribute('aria-expanded', 'true')
})

test("the app's buttons keep a group's row, keys and form entries", async () => {
  render(
    <form>
      <ToggleGroup multiple name="n">
        {[...'ab'].map((value) => (
          <ToggleGroup.Button key={value} value={value} render={renderButton} children={value} />
        ))}
      </ToggleGroup>
    </form>,
  )
  expect(screen.getByText('b').offsetTop).toBe(screen.getByText('a').offsetTop)
  await press('a')
  await userEvent.keyboard('{ArrowRight}{Enter}')
  expect(entries()).toEqual(['n=a', 'n=b'])
})
