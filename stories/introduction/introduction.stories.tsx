import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { example } from '../support/example'
import { testOnly } from '../support/plays'
import { NotificationSettings } from './examples/settings'

// Shown on the introduction's page, and not in the sidebar.
const meta = { title: 'Introduction', tags: ['!autodocs', '!dev'] } satisfies Meta
export default meta

export const Settings: StoryObj = {
  ...example(NotificationSettings),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText(/everything/))
    await expect(canvas.getByLabelText(/releases/)).toBeChecked()
    await userEvent.click(canvas.getByText('Pause'))
    await expect(canvas.getByText(/Paused/)).toBeVisible()
  }),
}
