import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import { ToggleGroupAll, ToggleGroupButton, ToggleGroupItem, ToggleGroupRoot } from 'toggle-kit'
import { example } from '../support/example'
import { Accordion as AccordionExample } from './examples/accordion'
import { ViewSwitcher } from './examples/segmented'
import { Notifications } from './examples/select-all'
import { Toolbar } from './examples/toolbar'

/** `<ToggleGroup>` keeps the values of several toggles. An item is a toggle, so every part works inside it. */
const meta = {
  title: 'Groups',
  component: ToggleGroupRoot,
  subcomponents: {
    'ToggleGroup.Item': ToggleGroupItem,
    'ToggleGroup.Button': ToggleGroupButton,
    'ToggleGroup.All': ToggleGroupAll,
  },
  args: { keepOne: false, disabled: false, readOnly: false, onValueChange: fn() },
  argTypes: {
    value: { control: false },
    defaultValue: { control: false },
    name: { control: false },
    form: { control: false },
  },
} satisfies Meta<typeof ToggleGroupRoot>
export default meta
type Story = StoryObj<typeof meta>

/** The buttons are one tab stop. Arrows, Home and End move between them. */
export const FormattingToolbar: Story = {
  ...example(Toolbar),
  args: { multiple: true, orientation: 'horizontal' },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Italic' }))
    await expect(canvas.getByRole('paragraph')).toHaveStyle({
      fontStyle: 'italic',
      fontWeight: '700',
    })
  },
}

/** With `keepOne` and without `multiple`, exactly one is on. */
export const SegmentedControl: Story = {
  ...example(ViewSwitcher, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.dblClick(canvas.getByText('Grid'))
    await expect(canvas.getByRole('list')).toHaveAttribute('data-view', 'grid')
  },
}

/** Triggers and panels in items. Add `multiple` to let several stay open. */
export const Accordion: Story = {
  ...example(AccordionExample),
  args: { multiple: false },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Returns'))
    await expect(canvas.getByRole('button', { expanded: true })).toHaveTextContent('Returns')
  },
}

/** `ToggleGroup.All` is on, off or mixed, and leaves disabled items alone. */
export const SelectAll: Story = {
  ...example(Notifications),
  argTypes: { multiple: { control: false } },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('checkbox'))
    await expect(canvas.getAllByRole('switch', { checked: true })).toHaveLength(3)
    await userEvent.click(canvas.getByLabelText('Replies'))
    await expect(canvas.getByRole('checkbox')).toBePartiallyChecked()
  },
}
