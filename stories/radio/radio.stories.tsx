import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/radio.md?raw'
import { example } from '../support/example'
import { testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Shipping } from './examples/radios'
import { Unit } from './examples/segmented'

const meta = { title: 'Radio', parameters: topic(text) } satisfies Meta
export default meta

export const Basic: StoryObj = {
  ...example(Shipping),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Courier'))
    await expect(canvas.getByLabelText('Courier')).toBeChecked()
    await expect(canvas.getByLabelText('Courier')).toBeVisible()
  }),
}

export const SegmentedControl: StoryObj = {
  ...example(Unit),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Miles'))
    await expect(canvas.getByLabelText('Miles')).toBeChecked()
    await expect(canvas.getByLabelText('Miles')).not.toBeVisible()
  }),
}
