import type { Meta, StoryObj } from '@storybook/react-vite'
import text from '../../docs/accordion.md?raw'
import { example } from '../support/example'
import { topic } from '../support/topic'
import { clicks } from '../support/plays'
import { Questions } from './examples/accordion'

const meta = { title: 'Accordion', parameters: topic(text) } satisfies Meta
export default meta

export const Basic: StoryObj = {
  ...example(Questions),
  play: clicks(['Returns'], 'Free, within 30 days.'),
}
