import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/theme.md?raw'
import { example } from '../support/example'
import { expectFlips } from '../support/plays'
import { topic } from '../support/topic'
import { ThemePicker } from './examples/picker'
import { SunAndMoon as SunAndMoonExample } from './examples/sun-and-moon'
import { DarkMode as DarkModeExample } from './examples/theme'

const meta = {
  title: 'Theme',
  parameters: topic(text),
  // This frame goes by the class on <html>, as an app's page would.
  decorators: [(Story) => <div className="themed" children={<Story />} />],
} satisfies Meta
export default meta

const isDark = () => document.documentElement.matches('.dark')

/** A play function that leaves the reader's own choice as it was. */
const keepingChoice =
  (play: NonNullable<StoryObj['play']>): StoryObj['play'] =>
  async (context) => {
    const choice = localStorage.getItem('dark-mode')
    await play(context)
    if (choice === null) localStorage.removeItem('dark-mode')
    else localStorage.setItem('dark-mode', choice)
    dispatchEvent(new StorageEvent('storage', { key: 'dark-mode' }))
  }

export const DarkMode = {
  ...example(DarkModeExample),
  play: keepingChoice((context) => expectFlips(context, isDark)),
}

export const ThreeWayPicker = {
  ...example(ThemePicker),
  play: keepingChoice(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Dark'))
    await expect(isDark()).toBe(true)
    await userEvent.click(canvas.getByLabelText('System'))
    await expect(localStorage.getItem('dark-mode')).toBeNull()
  }),
}

export const SunAndMoon = {
  ...example(SunAndMoonExample),
  play: keepingChoice(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvasElement.querySelector(isDark() ? '.moon' : '.sun')).toBeVisible()
    await expect(canvasElement.querySelector(isDark() ? '.sun' : '.moon')).not.toBeVisible()
  }),
}
