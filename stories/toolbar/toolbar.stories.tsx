import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/toolbar.md?raw'
import { example } from '../support/example'
import { testOnly } from '../support/plays'
import { toolbarPlayground } from '../support/toolbar-playground'
import { topic } from '../support/topic'
import { Format } from './examples/toolbar'
import { Zoom } from './examples/unavailable'

const meta = { title: 'Toolbar', parameters: topic(text) } satisfies Meta
export default meta

export const OneTabStop: StoryObj = {
  ...example(Format),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Undo'))
    await userEvent.keyboard('{ArrowRight}{ArrowRight}{ArrowRight}')
    await expect(canvas.getByRole('switch')).toHaveFocus()
  }),
}

export const Unavailable: StoryObj = {
  ...example(Zoom),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.tripleClick(canvas.getByText('Zoom in'))
    await expect(canvas.getByRole('status')).toHaveTextContent('150%')
    await userEvent.keyboard('{ArrowLeft}')
    await expect(canvas.getByText('Zoom out')).toHaveFocus()
  }),
}

export const Playground = toolbarPlayground()
