import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/checkbox.md?raw'
import { example } from '../support/example'
import { inputPlayground } from '../support/input-playground'
import { testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Terms } from './examples/checkbox'
import { Billing } from './examples/part'
import { Days } from './examples/range'
import { Topics } from './examples/select-all'

const meta = { title: 'Checkbox', parameters: topic(text) } satisfies Meta
export default meta

export const Basic: StoryObj = {
  ...example(Terms),
  play: testOnly(async ({ canvas, userEvent }) => {
    await expect(canvas.getByRole('checkbox')).toBeInvalid()
    await userEvent.click(canvas.getByText('I accept the terms'))
    await expect(canvas.getByRole('checkbox')).toBeValid()
  }),
}

export const List: StoryObj = {
  ...example(Topics),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('All topics'))
    await expect(canvas.getAllByRole('checkbox', { checked: true })).toHaveLength(4)
    await userEvent.click(canvas.getByLabelText('Replies'))
    await expect(canvas.getByLabelText('All topics')).toBePartiallyChecked()
  }),
}

export const Range: StoryObj = {
  ...example(Days),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Tuesday'))
    await userEvent.keyboard('{Shift>}')
    await userEvent.click(canvas.getByLabelText('Thursday'))
    await userEvent.keyboard('{/Shift}')
    await expect(canvas.getAllByRole('checkbox', { checked: true })).toHaveLength(3)
  }),
}

export const InAToggle: StoryObj = {
  ...example(Billing),
  name: 'In a Toggle',
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('checkbox'))
    await expect(canvas.getByRole('textbox')).toBeVisible()
  }),
}

export const Playground = inputPlayground('Checkbox', { indeterminate: false })
