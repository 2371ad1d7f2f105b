import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import { ToggleGroup, type ToggleGroupProps } from 'toggle-kit'
import text from '../../docs/toggle-group.md?raw'
import { example } from '../support/example'
import { useControlledArg } from '../support/playground'
import { testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Extras } from './examples/cards'
import { Alignment } from './examples/single'
import { Toolbar } from './examples/toolbar'

const meta = { title: 'Toggle group', parameters: topic(text) } satisfies Meta
export default meta

export const Buttons: StoryObj = {
  ...example(Toolbar),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Italic'))
    await expect(canvas.getAllByRole('button', { pressed: true })).toHaveLength(2)
  }),
}

export const OneValue: StoryObj = {
  ...example(Alignment),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.dblClick(canvas.getByText('Right'))
    await expect(canvas.getByRole('button', { pressed: true })).toHaveTextContent('Right')
  }),
}

export const Cards: StoryObj = {
  ...example(Extras),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Greeting card'))
    await expect(canvas.getAllByRole('checkbox', { checked: true })).toHaveLength(2)
  }),
}

const SIZES = ['Small', 'Medium', 'Large']

const PARTS = {
  Button: (size: string) => (
    <ToggleGroup.Button key={size} value={size}>
      {size}
    </ToggleGroup.Button>
  ),
  Checkbox: (size: string) => (
    <ToggleGroup.Checkbox key={size} value={size}>
      {size}
    </ToggleGroup.Checkbox>
  ),
  Radio: (size: string) => (
    <ToggleGroup.Radio key={size} value={size}>
      {size}
    </ToggleGroup.Radio>
  ),
}

interface PlaygroundArgs extends Omit<ToggleGroupProps, 'single' | 'onValueChange'> {
  part: keyof typeof PARTS
  onValueChange: (value: string[] | string | null) => void
}

export const Playground: StoryObj<PlaygroundArgs> = {
  args: {
    part: 'Button',
    multiple: true,
    defaultValue: ['Small'],
    keepOne: false,
    disabled: false,
    readOnly: false,
    required: false,
    name: 'size',
    onValueChange: fn(),
  },
  argTypes: {
    part: { control: 'inline-radio', options: Object.keys(PARTS) },
    multiple: { description: 'Otherwise the group is `single`, as it always is with radios.' },
    value: { control: 'inline-check', options: SIZES },
    defaultValue: { control: 'inline-check', options: SIZES },
    className: { control: 'inline-radio', options: ['', 'tk-list', 'tk-cards', 'tk-segments'] },
    required: { if: { arg: 'part', neq: 'Button' } },
    orientation: { control: 'inline-radio', options: ['horizontal', 'vertical'] },
  },
  render: function Playground({ part, multiple, value, defaultValue, onValueChange, ...props }) {
    const updateValue = useControlledArg('value')
    const valueProps =
      multiple && part !== 'Radio'
        ? { multiple, value, defaultValue }
        : {
            single: true as const,
            value: value && (value[0] ?? null),
            defaultValue: defaultValue?.[0],
          }
    function handleChange(next: string[] | string | null) {
      onValueChange(next)
      updateValue([next ?? []].flat())
    }
    return (
      <ToggleGroup
        key={`${part} ${multiple} ${defaultValue}`}
        {...props}
        {...valueProps}
        onValueChange={handleChange}
        aria-label="Sizes"
      >
        {multiple && part === 'Checkbox' && <ToggleGroup.All>All</ToggleGroup.All>}
        {SIZES.map(PARTS[part])}
      </ToggleGroup>
    )
  },
  play: testOnly(async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Large'))
    await expect(args.onValueChange).toHaveBeenCalledOnce()
  }),
}
