import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/toggle-group.md?raw'
import { example } from '../support/example'
import { groupPlayground } from '../support/group-playground'
import { testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { TextStyle } from './examples/buttons'
import { Extras } from './examples/cards'
import { Meals } from './examples/rows'
import { Alignment } from './examples/single'
import { Toppings } from './examples/which-item'

const meta = { title: 'Toggle group', parameters: topic(text) } satisfies Meta
export default meta

export const Buttons: StoryObj = {
  ...example(TextStyle),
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

export const TableRows: StoryObj = {
  ...example(Meals),
  play: testOnly(async ({ canvas, userEvent }) => {
    for (const radio of canvas.getAllByLabelText('Fish')) await userEvent.click(radio)
    await expect(canvas.getAllByRole('radio', { checked: true })).toHaveLength(2)
    await expect(canvas.getAllByRole('row')).toHaveLength(2)
  }),
}

export const WhichItem: StoryObj = {
  ...example(Toppings),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Capers'))
    await expect(canvas.getByRole('status')).toHaveTextContent('Capers added')
  }),
}

export const Playground = groupPlayground()
