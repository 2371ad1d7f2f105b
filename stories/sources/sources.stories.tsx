import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, spyOn } from 'storybook/test'
import text from '../../docs/state-sources.md?raw'
import { example } from '../support/example'
import { topic } from '../support/topic'
import { expectFlips } from '../support/plays'
import { Backups } from './examples/optimistic'
import { Compact } from './examples/persisted'
import { Sound } from './examples/shared'
import { CopyCommand } from './examples/timed'

const meta = { title: 'State', parameters: topic(text) } satisfies Meta
export default meta

/** `useSharedToggle` reads one store from any component or root. */
export const Shared: StoryObj = {
  ...example(Sound, { controls: false }),
  async play({ canvas, userEvent }) {
    const checked = !canvas.getByLabelText<HTMLInputElement>(/header/).checked
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvas.getAllByRole('switch', { checked })).toHaveLength(2)
  },
}

/** `usePersistedToggle` remembers the value, and keeps every tab in step. */
export const Persisted: StoryObj = {
  ...example(Compact, { controls: false }),
  play: (context) => expectFlips(context, () => localStorage.getItem('compact-layout') === 'true'),
}

/** `useOptimisticToggle` flips at once. However fast you click, one save runs at a time. */
export const Optimistic: StoryObj<{ latency: number; fail: boolean }> = {
  ...example(Backups),
  args: { latency: 1000, fail: false },
  argTypes: {
    latency: {
      description: 'How long a save takes, in ms.',
      control: { type: 'range', max: 3000, step: 100 },
    },
    fail: { description: 'Makes every save fail.' },
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByRole('switch')).toHaveAttribute('aria-busy', 'true')
    await expect(await canvas.findByText('The server has: on', {}, { timeout: 5000 })).toBeVisible()
  },
}

/** `useTimedToggle` returns to its default by itself. Another click restarts the clock. */
export const Timed: StoryObj<{ ms: number }> = {
  ...example(CopyCommand),
  args: { ms: 1500 },
  argTypes: {
    ms: { description: 'How long it stays on.', control: { type: 'range', max: 5000, step: 100 } },
  },
  async play({ canvas, userEvent }) {
    // Opening the story must not overwrite the reader's clipboard.
    const writeText = spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
    await userEvent.click(canvas.getByText('Copy'))
    writeText.mockRestore()
    await expect(await canvas.findByText('Copied!')).toBeVisible()
    await expect(await canvas.findByText('Copy', {}, { timeout: 6000 })).toBeVisible()
  },
}
