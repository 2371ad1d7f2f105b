import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn, waitFor } from 'storybook/test'
import { Checkbox, Switch, type CheckboxProps } from 'toggle-kit'
import text from '../../docs/forms.md?raw'
import { example } from '../support/example'
import { useControlledArg } from '../support/playground'
import { topic } from '../support/topic'
import { Profile } from './examples/action'
import { Autosave as AutosaveExample } from './examples/autosave'
import { Terms } from './examples/checkbox'
import { Bluetooth } from './examples/controlled'
import { Preferences } from './examples/hook-form'
import { Consent } from './examples/off-value'
import { Billing } from './examples/part'
import { Wifi } from './examples/switch'

const meta = { title: 'Switch and Checkbox', parameters: topic(text) } satisfies Meta
export default meta

export const BasicSwitch: StoryObj = {
  ...example(Wifi),
  name: 'Switch',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Wi-Fi'))
    await expect(canvas.getByRole('switch')).not.toBeChecked()
  },
}

export const BasicCheckbox: StoryObj = {
  ...example(Terms),
  name: 'Checkbox',
  async play({ canvas, userEvent }) {
    await expect(canvas.getByRole('checkbox')).toBeInvalid()
    await userEvent.click(canvas.getByText('I accept the terms'))
    await expect(canvas.getByRole('checkbox')).toBeValid()
  },
}

export const Controlled: StoryObj = {
  ...example(Bluetooth),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByRole('switch')).toBeChecked()
  },
}

export const InAToggle: StoryObj = {
  ...example(Billing),
  name: 'In a Toggle',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('checkbox'))
    await expect(canvas.getByRole('textbox')).toBeVisible()
  },
}

export const ReactHookForm: StoryObj = {
  ...example(Preferences),
  name: 'react-hook-form',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await userEvent.click(canvas.getByText('Tuesday'))
    await waitFor(
      () => expect(canvas.getByText('{"email":false,"days":["mon","tue"]}')).toBeVisible(),
      { timeout: 5000 },
    )
  },
}

export const FormAction: StoryObj = {
  ...example(Profile),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await userEvent.click(canvas.getByText('Save'))
    await waitFor(() => expect(canvas.getByText('Saved as public')).toBeVisible(), {
      timeout: 5000,
    })
    await expect(canvas.getByRole('switch')).toBeChecked()
  },
}

export const Autosave: StoryObj = {
  ...example(AutosaveExample),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await waitFor(() => expect(canvas.getByText('Saved as on')).toBeVisible(), { timeout: 5000 })
    await expect(canvas.getByRole('switch')).toBeChecked()
  },
}

export const OffValue: StoryObj = {
  ...example(Consent),
  name: 'offValue',
  async play({ canvas, userEvent }) {
    for (const sent of ['share=yes', 'share=no']) {
      await userEvent.click(canvas.getByRole('switch'))
      await expect(canvas.getByText(sent)).toBeVisible()
    }
  },
}

function playground(Input: typeof Checkbox, args: CheckboxProps = {}): StoryObj<CheckboxProps> {
  return {
    args: {
      defaultChecked: false,
      ...args,
      disabled: false,
      readOnly: false,
      required: false,
      'aria-invalid': false,
      name: 'share',
      value: 'yes',
      offValue: 'no',
      onToggle: fn(),
    },
    argTypes: { checked: { control: 'boolean' } },
    render: function Playground({ checked, defaultChecked, onToggle, ...props }) {
      const updateChecked = useControlledArg('checked')
      return (
        <label>
          <Input
            key={`${defaultChecked} ${checked === undefined}`}
            {...props}
            {...(checked === undefined ? { defaultChecked } : { checked })}
            onToggle={(on) => {
              onToggle?.(on)
              updateChecked(on)
            }}
          />
          Share usage data
        </label>
      )
    },
    async play({ args, canvas, userEvent }) {
      await userEvent.click(canvas.getByText('Share usage data'))
      await expect(args.onToggle).toHaveBeenCalledOnce()
    },
  }
}

export const SwitchPlayground = playground(Switch)

export const CheckboxPlayground = playground(Checkbox, { indeterminate: false })
