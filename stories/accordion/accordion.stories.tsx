import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import text from '../../docs/accordion.md?raw'
import { example } from '../support/example'
import { topic } from '../support/topic'
import { clicks, testOnly } from '../support/plays'
import { Questions } from './examples/accordion'
import { Product } from './examples/multiple'

const meta = { title: 'Accordion', parameters: topic(text) } satisfies Meta
export default meta

export const Basic: StoryObj = {
  ...example(Questions),
  play: clicks(['Returns'], 'Free, within 30 days.'),
}

export const Multiple: StoryObj = {
  ...example(Product),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Expand all' }))
    for (const text of [/Merino/, /Wash/]) {
      await waitFor(() => expect(canvas.getByText(text)).toBeVisible(), { timeout: 5000 })
    }
  }),
}
