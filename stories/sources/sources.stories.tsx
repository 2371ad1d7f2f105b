import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, spyOn, waitFor } from 'storybook/test'
import text from '../../docs/state-sources.md?raw'
import { example } from '../support/example'
import { expectFlips, testOnly } from '../support/plays'
import { topic } from '../support/topic'
import { Backups } from './examples/optimistic'
import { CompactLayout } from './examples/persisted'
import { Columns } from './examples/persisted-group'
import { Player } from './examples/shared'
import { Copy } from './examples/timed'

const meta = { title: 'State', parameters: topic(text) } satisfies Meta
export default meta

export const Persisted: StoryObj = {
  ...example(CompactLayout),
  play: testOnly((context) =>
    expectFlips(context, () => localStorage.getItem('compact-layout') === 'true'),
  ),
}

export const PersistedGroup: StoryObj = {
  ...example(Columns),
  play: testOnly(async ({ canvas, userEvent }) => {
    const size = canvas.getByRole<HTMLInputElement>('checkbox', { name: 'Size' })
    for (const expected of [!size.checked, size.checked]) {
      await userEvent.click(size)
      const isStored = JSON.parse(localStorage.getItem('columns')!).includes('Size')
      await expect([size.checked, isStored]).toEqual([expected, expected])
    }
  }),
}

export const Shared: StoryObj = {
  ...example(Player),
  play: testOnly(async ({ canvas, userEvent }) => {
    const text = canvas.queryByText('Playing') ? 'Silent' : 'Playing'
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvas.getByText(text)).toBeVisible()
  }),
}

export const Optimistic: StoryObj = {
  ...example(Backups),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByRole('switch')).toHaveAttribute('aria-busy', 'true')
    await waitFor(() => expect(canvas.getByRole('switch')).not.toHaveAttribute('aria-busy'), {
      timeout: 5000,
    })
    await userEvent.click(canvas.getByRole('switch'))
    await waitFor(() => expect(canvas.getByRole('alert')).toBeVisible(), { timeout: 5000 })
    await expect(canvas.getByRole('switch')).toBeChecked()
  }),
}

export const Timed: StoryObj = {
  ...example(Copy),
  play: testOnly(async ({ canvas, userEvent }) => {
    // A headless browser has no permission to write to the clipboard.
    const writeText = spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
    await userEvent.click(canvas.getByText('Copy'))
    writeText.mockRestore()
    await waitFor(() => expect(canvas.getByText('Copied!')).toBeVisible(), { timeout: 5000 })
    await waitFor(() => expect(canvas.getByText('Copy')).toBeVisible(), { timeout: 5000 })
  }),
}
