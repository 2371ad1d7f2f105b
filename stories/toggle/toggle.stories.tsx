import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import { Toggle, type ToggleOptions } from 'toggle-kit'
import text from '../../docs/toggle.md?raw'
import { example } from '../support/example'
import { useControlledArg } from '../support/playground'
import { jsx, playgroundCode } from '../support/playground-code'
import { clicks, testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Alerts } from './examples/compound'
import { Lights } from './examples/controlled'
import { Pin } from './examples/hook'
import { Subscribe } from './examples/on-toggle'
import { Like } from './examples/own-button'
import { Presence } from './examples/own-part'
import { Accept } from './examples/refuse'
import { Star } from './examples/render-prop'
import { Mute } from './examples/uncontrolled'

const meta = { title: 'Toggle', parameters: topic(text) } satisfies Meta
export default meta

export const Compound: StoryObj = {
  ...example(Alerts),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByText('Alerts are on')).toBeVisible()
  }),
}

export const RenderProp: StoryObj = {
  ...example(Star),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvas.getByText('★')).toBeVisible()
  }),
}

export const Uncontrolled: StoryObj = {
  ...example(Mute),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { pressed: true }))
    await expect(canvas.getByRole('button', { pressed: false })).toBeVisible()
  }),
}

export const Controlled: StoryObj = {
  ...example(Lights),
  play: clicks(['Lights'], 'The lights are on'),
}

export const OnToggle: StoryObj = {
  ...example(Subscribe),
  name: 'onToggle',
  play: clicks(['Subscribe'], 'true, by TOGGLE'),
}

export const YourOwnButton: StoryObj = {
  ...example(Like),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvas.getByRole('button', { pressed: true })).not.toHaveClass('tk-button')
  }),
}

export const UseToggle: StoryObj = {
  ...example(Pin),
  name: 'useToggle',
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvas.getByRole('button', { pressed: true })).toBeVisible()
  }),
}

export const YourOwnPart: StoryObj = {
  ...example(Presence),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByText('Available')).toBeVisible()
  }),
}

export const StateReducer: StoryObj = {
  ...example(Accept),
  name: 'stateReducer',
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.dblClick(canvas.getByRole('button'))
    await expect(canvas.getByRole('button', { pressed: true })).toBeVisible()
  }),
}

type PlaygroundArgs = ToggleOptions & { label: string }

export const Playground: StoryObj<PlaygroundArgs> = {
  args: {
    defaultOn: false,
    disabled: false,
    readOnly: false,
    label: 'Mute',
    onToggle: fn(),
    onTurnOn: fn(),
    onTurnOff: fn(),
  },
  argTypes: {
    on: { control: 'boolean' },
    defaultOn: { if: { arg: 'on', exists: false } },
    label: { description: "The button's children. Without any, it is a switch." },
  },
  parameters: playgroundCode(({ label, on, ...options }: PlaygroundArgs) => ({
    part: 'Toggle',
    props: options,
    controlled: { prop: 'on', callback: 'onToggle', value: on },
    children: [
      label ? jsx('Toggle.Button', {}, label) : jsx('Toggle.Button', { 'aria-label': 'Mute' }),
      jsx('Toggle.Switch', {}, 'Toggle.Switch'),
      jsx('Toggle.Checkbox', {}, 'Toggle.Checkbox'),
    ],
  })),
  render: function Playground({ label, onToggle, ...options }) {
    const updateOn = useControlledArg('on')
    return (
      <Toggle
        key={String(options.defaultOn)}
        {...options}
        onToggle={(on, action) => {
          // Leaves out the event, which the Actions panel would follow through the whole window.
          onToggle?.(on, action.type === 'RESET' ? action : { type: action.type })
          updateOn(on)
        }}
      >
        <Toggle.Button aria-label={label ? undefined : 'Mute'}>{label || undefined}</Toggle.Button>
        <Toggle.Switch>Toggle.Switch</Toggle.Switch>
        <Toggle.Checkbox>Toggle.Checkbox</Toggle.Checkbox>
      </Toggle>
    )
  },
  play: testOnly(async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('checkbox'))
    await expect(args.onToggle).toHaveBeenCalledOnce()
  }),
}
