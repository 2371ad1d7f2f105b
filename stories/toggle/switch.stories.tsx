import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { ToggleSwitch } from 'toggle-kit'
import { example } from '../support/example'
import { Publish } from './examples/action'
import { Consent } from './examples/form'
import { Wifi } from './examples/switch'

/** `Toggle.Switch` is one real checkbox, so labels, keys, validation and submitting are the browser's own. */
const meta = {
  title: 'Switch and forms',
  component: ToggleSwitch,
  args: { disabled: false, readOnly: false },
  argTypes: {
    value: { control: 'text' },
    disabled: { description: 'Disables this switch alone.' },
    readOnly: { description: 'Makes this switch alone read-only.' },
  },
} satisfies Meta<typeof ToggleSwitch>
export default meta
type Story = StoryObj<typeof meta>

/** Wrap it in a label, or point one at it with `htmlFor`. */
export const Switch: Story = {
  ...example(Wifi),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Wi-Fi'))
    await expect(canvas.getByRole('switch')).toBeChecked()
  },
}

/** With `offValue`, the form gets exactly one entry in either state. A reset returns to the default. */
export const InAForm: Story = {
  ...example(Consent),
  name: 'In a Form',
  args: { name: 'share', value: 'yes', offValue: 'no', required: false },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await userEvent.click(canvas.getByText('Reset'))
    await userEvent.click(canvas.getByText('Submit'))
    await expect(canvas.getByRole('status')).toHaveTextContent('[["share","no"]]')
  },
}

/** React 19 resets a form after each action. A controlled switch keeps its value: save twice and see. */
export const FormActions: Story = {
  ...example(Publish, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    for (const sent of ['Sent: true', 'Sent: true, true']) {
      await userEvent.click(canvas.getByText('Save'))
      await expect(await canvas.findByText(sent)).toBeVisible()
    }
  },
}
