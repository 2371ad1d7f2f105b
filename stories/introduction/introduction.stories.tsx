import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { example } from '../support/example'
import { NotificationSettings } from './examples/settings'
import { Alerts } from './examples/smallest'

// Shown on the introduction's page, and not in the sidebar.
const meta = { title: 'Introduction', tags: ['!autodocs', '!dev'] } satisfies Meta
export default meta

export const Settings: StoryObj = {
  ...example(NotificationSettings),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('checkbox'))
    await expect(canvas.getByLabelText(/Releases/)).toBeChecked()
    await userEvent.click(canvas.getByText('Pause'))
    await expect(canvas.getByText(/Paused/)).toBeVisible()
  },
}

export const Smallest: StoryObj = {
  ...example(Alerts),
  decorators: [(Story) => <div className="row" children={<Story />} />],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByText('Alerts are on')).toBeVisible()
  },
}
