import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn, waitFor } from 'storybook/test'
import { Toggle, type ToggleOptions } from 'toggle-kit'
import text from '../../docs/disclosure.md?raw'
import { example } from '../support/example'
import { useControlledArg } from '../support/playground'
import { jsx, playgroundCode } from '../support/playground-code'
import { clicks, testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Delivery } from './examples/disclosure'
import { Ingredients } from './examples/own-motion'
import { Checkout } from './examples/required'
import { Reply } from './examples/unmount'

const meta = { title: 'Disclosure', parameters: topic(text) } satisfies Meta
export default meta

export const TriggerAndPanel: StoryObj = {
  ...example(Delivery),
  name: 'Trigger and Panel',
  play: clicks(['Delivery'], 'Two working days.'),
}

export const UnmountOnHide: StoryObj = {
  ...example(Reply),
  name: 'unmountOnHide',
  play: testOnly(async ({ canvas, userEvent }) => {
    await expect(canvas.queryByLabelText('Your reply')).toBeNull()
    await userEvent.click(canvas.getByText('Reply'))
    await expect(canvas.getByRole('textbox')).toBeVisible()
  }),
}

export const YourOwnMotion: StoryObj = {
  ...example(Ingredients),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Ingredients'))
    await waitFor(() => expect(canvas.getByText(/Flour/)).toHaveStyle({ opacity: 1 }), {
      timeout: 5000,
    })
  }),
}

export const RequiredField: StoryObj = {
  ...example(Checkout),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Pay'))
    await waitFor(() => expect(canvas.getByRole('textbox')).toHaveFocus(), { timeout: 5000 })
  }),
}

type PlaygroundArgs = ToggleOptions & { label: string; unmountOnHide: boolean }

export const Playground: StoryObj<PlaygroundArgs> = {
  args: {
    defaultOn: false,
    disabled: false,
    readOnly: false,
    label: 'Delivery options',
    unmountOnHide: false,
    onTurnOn: fn(),
    onTurnOff: fn(),
  },
  argTypes: {
    on: { control: 'boolean' },
    defaultOn: { if: { arg: 'on', exists: false } },
    label: { description: "The trigger's children." },
  },
  parameters: playgroundCode(({ label, unmountOnHide, on, ...options }: PlaygroundArgs) => ({
    part: 'Toggle',
    props: options,
    controlled: { prop: 'on', callback: 'onToggle', value: on },
    children: [
      jsx('Toggle.Trigger', {}, label),
      jsx('Toggle.Panel', { unmountOnHide }, [
        '<label>',
        '  Note for the courier <input />',
        '</label>',
      ]),
    ],
  })),
  render: function Playground({ label, unmountOnHide, ...options }) {
    return (
      <Toggle key={String(options.defaultOn)} {...options} onToggle={useControlledArg('on')}>
        <Toggle.Trigger>{label}</Toggle.Trigger>
        <Toggle.Panel unmountOnHide={unmountOnHide}>
          <label>
            Note for the courier <input />
          </label>
        </Toggle.Panel>
      </Toggle>
    )
  },
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { expanded: false }))
    await expect(canvas.getByRole('textbox')).toBeVisible()
  }),
}
