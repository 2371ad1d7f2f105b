import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { ToggleTrigger } from 'toggle-kit'
import text from '../../docs/disclosure.md?raw'
import { example } from '../support/example'
import { topic } from '../support/topic'
import { Delivery } from './examples/disclosure'
import { Site } from './examples/menu'
import { Order } from './examples/own-button'
import { Recipe } from './examples/own-motion'
import { Checkout } from './examples/required'
import { Thread } from './examples/unmount'

const meta = {
  title: 'Disclosure',
  component: ToggleTrigger,
  parameters: topic(text),
} satisfies Meta<typeof ToggleTrigger>
export default meta
type Story = StoryObj<typeof meta>

/** The closed panel keeps what was typed in it, and find-in-page opens it. */
export const TriggerAndPanel: Story = {
  ...example(Delivery),
  args: { children: 'Delivery options' },
  argTypes: { 'aria-controls': { control: false }, render: { control: false } },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { expanded: false }))
    await expect(canvas.getByRole('textbox')).toBeVisible()
  },
}

/** `render` draws the trigger with your own button, and keeps all its behaviour. */
export const YourOwnButton: Story = {
  ...example(Order, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { expanded: false }))
    await expect(canvas.getByRole('button', { expanded: true })).not.toHaveClass('tk-trigger')
    await expect(canvas.getByText(/two parcels/)).toBeVisible()
  },
}

/** The comments load each time the panel opens, and not while it is closed. */
export const UnmountOnHide: Story = {
  ...example(Thread, { controls: false }),
  name: 'unmountOnHide',
  async play({ canvas, userEvent }) {
    await expect(canvas.queryByText('Loading…')).toBeNull()
    await userEvent.click(canvas.getByText('Comments'))
    await expect(await canvas.findByText(/Looks good/, {}, { timeout: 5000 })).toBeVisible()
  },
}

/** A transition of your own, on `data-on` and `data-off`, plays in the place of the slide. */
export const YourOwnMotion: Story = {
  ...example(Recipe, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Ingredients'))
    await waitFor(
      () => expect(canvas.getByText(/Flour/).closest('.fold')).toHaveStyle({ opacity: 1 }),
      { timeout: 5000 },
    )
  },
}

/** Press Pay: the panel opens, and the field that is missing takes focus. */
export const RequiredField: Story = {
  ...example(Checkout, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Pay'))
    await waitFor(() => expect(canvas.getByRole('textbox')).toHaveFocus())
  },
}

/** The browser's popover closes it on Escape and on a click outside, and the toggle follows. */
export const Menu: Story = {
  ...example(Site, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Menu'))
    await userEvent.click(canvas.getByText('/pricing'))
    await expect(await canvas.findByRole('button', { expanded: false })).toBeVisible()
  },
}
