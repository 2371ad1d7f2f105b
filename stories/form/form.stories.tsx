import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import text from '../../docs/forms.md?raw'
import { example } from '../support/example'
import { testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Profile } from './examples/action'
import { Autosave as AutosaveExample } from './examples/autosave'
import { Newsletter } from './examples/form'
import { Preferences } from './examples/hook-form'
import { Consent } from './examples/off-value'

const meta = { title: 'Forms', parameters: topic(text) } satisfies Meta
export default meta

export const Basic: StoryObj = {
  ...example(Newsletter),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('switch'))
    await userEvent.click(canvas.getByText('Subscribe'))
    await expect(canvas.getByRole('status')).toHaveTextContent(
      '[["weekly","on"],["topics","news"]]',
    )
  }),
}

export const FormAction: StoryObj = {
  ...example(Profile),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('switch'))
    await userEvent.click(canvas.getByText('Save'))
    await waitFor(() => expect(canvas.getByText('Saved as public')).toBeVisible(), {
      timeout: 5000,
    })
    await expect(canvas.getByRole('switch')).toBeChecked()
  }),
}

export const ReactHookForm: StoryObj = {
  ...example(Preferences),
  name: 'react-hook-form',
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('switch'))
    await userEvent.click(canvas.getByText('Tuesday'))
    await waitFor(
      () => expect(canvas.getByText('{"email":false,"days":["mon","tue"]}')).toBeVisible(),
      { timeout: 5000 },
    )
  }),
}

export const Autosave: StoryObj = {
  ...example(AutosaveExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('switch'))
    await waitFor(() => expect(canvas.getByText('Saved as on')).toBeVisible(), { timeout: 5000 })
    await expect(canvas.getByRole('switch')).toBeChecked()
  }),
}

export const OffValue: StoryObj = {
  ...example(Consent),
  name: 'offValue',
  play: testOnly(async ({ canvas, userEvent }) => {
    for (const sent of ['share=yes', 'share=no']) {
      await userEvent.click(canvas.getByRole('switch'))
      await expect(canvas.getByText(sent)).toBeVisible()
    }
  }),
}
