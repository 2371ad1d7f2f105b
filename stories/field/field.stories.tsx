import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/field.md?raw'
import { example } from '../support/example'
import { testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Channels } from './examples/at-least-one'
import { Terms } from './examples/error'
import { Backups } from './examples/field'
import { Shipping } from './examples/fieldset'
import { Age } from './examples/required'
import { Location } from './examples/row'

const meta = { title: 'Field', parameters: topic(text) } satisfies Meta
export default meta

export const Basic: StoryObj = {
  ...example(Backups),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Every night at two'))
    await expect(canvas.getByRole('switch', { name: 'Backups' })).toBeChecked()
  }),
}

export const WithAnError: StoryObj = {
  ...example(Terms),
  name: 'With an error',
  play: testOnly(async ({ canvas }) => {
    await expect(canvas.getByRole('checkbox', { description: /to go on/ })).toBeInvalid()
  }),
}

export const RequiredMark: StoryObj = {
  ...example(Age),
  play: testOnly(async ({ canvas }) => {
    await expect(canvas.getByRole('checkbox', { name: 'I am over 18' })).toBeRequired()
  }),
}

export const SettingsRow: StoryObj = {
  ...example(Location),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Location'))
    await expect(canvas.getByRole('switch')).not.toBeChecked()
  }),
}

export const Fieldset: StoryObj = {
  ...example(Shipping),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Tomorrow'))
    await expect(canvas.getByRole('radio', { name: 'Express' })).toBeChecked()
    await expect(canvas.getByRole('radiogroup')).toHaveAccessibleName('Shipping')
  }),
}

export const AtLeastOne: StoryObj = {
  ...example(Channels),
  name: 'At least one',
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Email'))
    await userEvent.tab()
    await expect(canvas.queryByText('Choose at least one.')).toBeNull()
    await userEvent.tab()
    await expect(canvas.getByLabelText('Phone')).toHaveAccessibleDescription('Choose at least one.')
  }),
}
