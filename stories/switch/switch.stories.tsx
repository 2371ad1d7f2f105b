import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { Switch } from 'toggle-kit'
import text from '../../docs/forms.md?raw'
import { example } from '../support/example'
import { topic } from '../support/topic'
import { Publish } from './examples/action'
import { Consent } from './examples/form'
import { Preferences } from './examples/hook-form'
import { Gift } from './examples/part'
import { Wifi } from './examples/switch'

const meta = {
  title: 'Switch and forms',
  component: Switch,
  parameters: topic(text),
  args: { disabled: false, readOnly: false },
  argTypes: { checked: { control: false }, value: { control: 'text' } },
} satisfies Meta<typeof Switch>
export default meta
type Story = StoryObj<typeof meta>

/** Wrap it in a label, or point one at it with `htmlFor`. */
export const Labelled: Story = {
  ...example(Wifi),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Wi-Fi'))
    await expect(canvas.getByRole('switch')).not.toBeChecked()
  },
}

/** `Toggle.Switch` takes its state from a `<Toggle>`, so that other parts can follow it. */
export const InAToggle: Story = {
  ...example(Gift, { controls: false }),
  name: 'In a Toggle',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByRole('textbox')).toBeVisible()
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

/** It takes `register` and `Controller` as a checkbox does. */
export const ReactHookForm: Story = {
  ...example(Preferences, { controls: false }),
  name: 'react-hook-form',
  async play({ canvas, userEvent }) {
    for (const control of canvas.getAllByRole('switch')) await userEvent.click(control)
    await expect(await canvas.findByText('{"email":false,"sms":true}')).toBeVisible()
    await userEvent.click(canvas.getByText('Reset'))
    await expect(canvas.getByLabelText(/Email/)).toBeChecked()
  },
}
