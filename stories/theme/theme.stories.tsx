import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/theme.md?raw'
import { example } from '../support/example'
import { expectFlips, testOnly } from '../support/plays'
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

export const DarkMode: StoryObj = {
  ...example(DarkModeExample),
  play: testOnly((context) => expectFlips(context, isDark)),
}

export const ThreeWayPicker: StoryObj = {
  ...example(ThemePicker),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Dark'))
    await expect(isDark()).toBe(true)
    await userEvent.click(canvas.getByLabelText('System'))
    await expect(localStorage.getItem('dark-mode')).toBeNull()
  }),
}

export const SunAndMoon: StoryObj = {
  ...example(SunAndMoonExample),
  play: testOnly(async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'))
    await expect(canvasElement.querySelector(isDark() ? '.moon' : '.sun')).toBeVisible()
    await expect(canvasElement.querySelector(isDark() ? '.sun' : '.moon')).not.toBeVisible()
  }),
}
