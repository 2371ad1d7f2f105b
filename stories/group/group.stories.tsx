import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import { ToggleGroup, type ToggleGroupProps } from 'toggle-kit'
import text from '../../docs/groups.md?raw'
import { example } from '../support/example'
import { useControlledArg } from '../support/playground'
import { clicks } from '../support/plays'
import { topic } from '../support/topic'
import { Questions } from './examples/accordion'
import { Shipping } from './examples/radios'
import { View } from './examples/segmented'
import { Topics } from './examples/select-all'
import { Alignment } from './examples/single'
import { Toolbar } from './examples/toolbar'

const meta = { title: 'Groups', parameters: topic(text) } satisfies Meta
export default meta

export const Buttons: StoryObj = {
  ...example(Toolbar),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Italic'))
    await expect(canvas.getAllByRole('button', { pressed: true })).toHaveLength(2)
  },
}

export const OneValue: StoryObj = {
  ...example(Alignment),
  async play({ canvas, userEvent }) {
    await userEvent.dblClick(canvas.getByText('Right'))
    await expect(canvas.getByRole('button', { pressed: true })).toHaveTextContent('Right')
  },
}

export const CheckboxList: StoryObj = {
  ...example(Topics),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('All topics'))
    await expect(canvas.getAllByRole('checkbox', { checked: true })).toHaveLength(4)
    await userEvent.click(canvas.getByLabelText('Replies'))
    await expect(canvas.getByLabelText('All topics')).toBePartiallyChecked()
  },
}

export const RadioList: StoryObj = {
  ...example(Shipping),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Courier'))
    await expect(canvas.getByLabelText('Courier')).toBeChecked()
    await expect(canvas.getByLabelText('Courier')).toBeVisible()
  },
}

export const SegmentedControl: StoryObj = {
  ...example(View),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Grid'))
    await expect(canvas.getByLabelText('Grid')).toBeChecked()
    await expect(canvas.getByLabelText('Grid')).not.toBeVisible()
  },
}

export const Accordion: StoryObj = {
  ...example(Questions),
  play: clicks(['Returns'], 'Free, within 30 days.'),
}

const SIZES = ['Small', 'Medium', 'Large']

const PARTS = {
  Button: (size: string) => (
    <ToggleGroup.Button key={size} value={size}>
      {size}
    </ToggleGroup.Button>
  ),
  Checkbox: (size: string) => (
    <label key={size}>
      <ToggleGroup.Checkbox value={size} /> {size}
    </label>
  ),
  Radio: (size: string) => (
    <label key={size}>
      <ToggleGroup.Radio value={size} /> {size}
    </label>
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
    orientation: 'horizontal',
    name: 'size',
    onValueChange: fn(),
  },
  argTypes: {
    part: { control: 'inline-radio', options: Object.keys(PARTS) },
    multiple: { description: 'Otherwise the group is `single`, as it always is with radios.' },
    value: { control: 'inline-check', options: SIZES },
    defaultValue: { control: 'inline-check', options: SIZES },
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
        {multiple && part === 'Checkbox' && (
          <label>
            <ToggleGroup.All /> All
          </label>
        )}
        {SIZES.map(PARTS[part])}
      </ToggleGroup>
    )
  },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Large'))
    await expect(args.onValueChange).toHaveBeenCalledOnce()
  },
}
