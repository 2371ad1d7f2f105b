import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import { ToggleGroupRoot } from 'toggle-kit'
import text from '../../docs/groups.md?raw'
import { example } from '../support/example'
import { topic } from '../support/topic'
import { Accordion as AccordionExample } from './examples/accordion'
import { Invoices } from './examples/paged-table'
import { Permissions } from './examples/permissions'
import { ViewSwitcher } from './examples/segmented'
import { Notifications } from './examples/select-all'
import { Toolbar } from './examples/toolbar'

const meta = {
  title: 'Groups',
  component: ToggleGroupRoot,
  parameters: topic(text),
  args: { keepOne: false, disabled: false, readOnly: false, onValueChange: fn() },
  argTypes: {
    single: { control: false },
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
  args: { orientation: 'horizontal' },
  argTypes: { multiple: { control: false } },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Italic' }))
    await expect(canvas.getByRole('paragraph')).toHaveStyle({
      fontStyle: 'italic',
      fontWeight: '700',
    })
  },
}

/** Native radios in labels. The stylesheet draws them, and the browser moves between them. */
export const SegmentedControl: Story = {
  ...example(ViewSwitcher, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('Grid'))
    await expect(canvas.getByRole('list')).toHaveAttribute('data-view', 'grid')
  },
}

/** Triggers and panels in items. With `multiple` instead of `single`, several can stay open. */
export const Accordion: Story = {
  ...example(AccordionExample),
  argTypes: { multiple: { control: false } },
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

/** With `values`, several of them make a tree: one for each section, and one for everything. */
export const PermissionsTree: Story = {
  ...example(Permissions, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('Billing'))
    await expect(canvas.getByLabelText('See invoices')).toBeChecked()
    await expect(canvas.getByLabelText('Everything')).toBePartiallyChecked()
  },
}

/** `values` also covers the rows that are not rendered. */
export const PagedTable: Story = {
  ...example(Invoices, { controls: false }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText(/every page/))
    await userEvent.click(canvas.getByText('Next'))
    await userEvent.click(canvas.getByLabelText('Select INV-1006'))
    await expect(canvas.getByRole('status')).toHaveTextContent('19 of 20 selected')
  },
}
