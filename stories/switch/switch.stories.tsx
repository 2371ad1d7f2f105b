import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/switch.md?raw'
import { example } from '../support/example'
import { inputPlayground } from '../support/input-playground'
import { testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Bluetooth } from './examples/controlled'
import { Wifi } from './examples/switch'

const meta = { title: 'Switch', parameters: topic(text) } satisfies Meta
export default meta

export const Basic: StoryObj = {
  ...example(Wifi),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Wi-Fi'))
    await expect(canvas.getByRole('switch')).not.toBeChecked()
  }),
}

export const Controlled: StoryObj = {
  ...example(Bluetooth),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByRole('switch')).toBeChecked()
  }),
}

export const Playground = inputPlayground('Switch')
