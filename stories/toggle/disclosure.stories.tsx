import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { TogglePanel, ToggleTrigger } from 'toggle-kit'
import { example } from '../support/example'
import { Delivery } from './examples/disclosure'

/**
 * `Toggle.Trigger` opens `Toggle.Panel`. The closed panel keeps what was typed in it, and the
 * browser's find-in-page opens it: search this page for "courier".
 */
const meta = {
  title: 'Disclosure',
  component: ToggleTrigger,
  subcomponents: { 'Toggle.Panel': TogglePanel },
  args: { children: 'Delivery options' },
  argTypes: { 'aria-controls': { control: false } },
} satisfies Meta<typeof ToggleTrigger>
export default meta

export const TriggerAndPanel: StoryObj<typeof meta> = {
  ...example(Delivery),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { expanded: false }))
    await expect(canvas.getByRole('textbox')).toBeVisible()
  },
}
