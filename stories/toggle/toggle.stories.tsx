import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import { ToggleRoot, type ToggleAction } from 'toggle-kit'
import text from '../../docs/api.md?raw'
import { example } from '../support/example'
import { topic } from '../support/topic'
import { Sync } from './examples/busy'
import { ClickLimit } from './examples/click-limit'
import { Alerts } from './examples/compound'
import { Lights } from './examples/controlled'
import { Locked } from './examples/locked'
import { Logged } from './examples/on-toggle'
import { Status } from './examples/own-part'
import { Pin } from './examples/prop-getters'
import { Favourite } from './examples/render-prop'
import { Mute } from './examples/uncontrolled'

const meta = {
  title: 'Toggle',
  component: ToggleRoot,
  parameters: topic(text),
  args: { defaultOn: false, disabled: false, readOnly: false, onToggle: fn() },
  argTypes: {
    on: { control: false },
    children: { control: false },
  },
  decorators: [
    // Leaves out the action's event, which the Actions panel would follow through the whole window.
    (Story, { args }) => (
      <Story
        args={{
          ...args,
          onToggle: (on: boolean, { type }: ToggleAction) =>
            args.onToggle?.(on, { type } as ToggleAction),
        }}
      />
    ),
  ],
} satisfies Meta<typeof ToggleRoot>
export default meta
type Story = StoryObj<typeof meta>

/** Put the parts anywhere inside, at any depth. A button with no children is a switch. */
export const Compound: Story = {
  ...example(Alerts),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByText('Alerts are on')).toBeVisible()
  },
}

/** A function as children, or as `render`, draws the toggle: here as a button and as a checkbox. */
export const RenderProp: Story = {
  ...example(Favourite),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvas.getByRole('checkbox')).toBeChecked()
  },
}

/** The toggle keeps the value itself. `defaultOn` says where it starts. */
export const Uncontrolled: Story = {
  ...example(Mute),
  args: { defaultOn: true },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { pressed: true }))
    await expect(canvas.getByRole('button')).toHaveAttribute('aria-pressed', 'false')
  },
}

/** With `on`, the value is yours. These two toggles share one state. */
export const Controlled: Story = {
  ...example(Lights),
  argTypes: { defaultOn: { control: false } },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('By the door'))
    await expect(canvas.getByLabelText('By the bed')).toBeChecked()
  },
}

/** Called once for each change, with the value and the action. The Actions panel lists the calls. */
export const OnToggle: Story = {
  ...example(Logged),
  name: 'onToggle',
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Subscribe'))
    await expect(args.onToggle).toHaveBeenCalledOnce()
  },
}

/** Both block every action but `reset`. */
export const DisabledAndReadOnly: Story = {
  ...example(Locked, { controls: false }),
  name: 'Disabled and Read-only',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText(/Read-only/))
    await expect(canvas.getAllByRole('switch', { checked: true })).toHaveLength(2)
  },
}

/** `useToggleContext` gives any component inside the toggle its state and its actions. */
export const APartOfYourOwn: Story = {
  ...example(Status),
  name: 'A Part of Your Own',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByText('Available')).toBeVisible()
  },
}

/** A prop getter wires up an element of your own. Your handler runs first, and can cancel. */
export const PropGetters: Story = {
  ...example(Pin),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvas.getByRole('status')).toHaveTextContent('Pinned. Calls of your onClick: 1')
  },
}

/** `stateReducer` has the last word. This one allows three changes, then none until the reset. */
export const StateReducerClickLimit: Story = {
  ...example(ClickLimit, { controls: false }),
  name: 'State Reducer: Click Limit',
  async play({ canvas, userEvent }) {
    for (let clicks = 0; clicks < 4; clicks++) await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByLabelText('Changes left: 0')).toBeChecked()
    await userEvent.click(canvas.getByText('Reset'))
    await expect(canvas.getByLabelText('Changes left: 3')).not.toBeChecked()
  },
}

/** This one refuses to turn off during the two seconds of loading. */
export const StateReducerWhileLoading: Story = {
  ...example(Sync, { controls: false }),
  name: 'State Reducer: While Loading',
  async play({ canvas, userEvent }) {
    await userEvent.dblClick(canvas.getByRole('switch'))
    await expect(canvas.getByRole('switch')).toBeChecked()
  },
}
