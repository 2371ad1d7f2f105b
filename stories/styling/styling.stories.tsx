import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import text from '../../docs/styling.md?raw'
import { example } from '../support/example'
import { testOnly } from '../support/plays'
import { inTailwind, withTailwind } from '../support/tailwind'
import { topic } from '../support/topic'
import { TailwindAccordion as TailwindAccordionExample } from './examples/tailwind-accordion'
import { Bookmark } from './examples/tailwind-button'
import { Terms } from './examples/tailwind-checkbox'
import { TailwindCollapsible as TailwindCollapsibleExample } from './examples/tailwind-collapsible'
import { TailwindRadios } from './examples/tailwind-radios'
import { TailwindSegments as TailwindSegmentsExample } from './examples/tailwind-segments'
import { Wifi } from './examples/tailwind-switch'
import { Brand } from './examples/theming'

const meta = { title: 'Styling', parameters: topic(text) } satisfies Meta
export default meta

export const Variables: StoryObj = {
  ...example(Brand),
  play: testOnly(async ({ canvas }) => {
    await expect(canvas.getByRole('switch')).toHaveStyle({ height: '32px' })
    // Tailwind's reset would make this border-box.
    await expect(canvas.getByText('Green, large and square')).toHaveStyle({
      boxSizing: 'content-box',
    })
  }),
}

export const TailwindSwitch: StoryObj = {
  ...example(Wifi),
  decorators: [withTailwind],
  play: testOnly(async (context) => {
    const canvas = inTailwind(context)
    await context.userEvent.click(canvas.getByRole('switch'))
    // The kit's stylesheet would make it relative.
    await expect(canvas.getByRole('switch', { checked: true })).toHaveStyle({
      width: '44px',
      position: 'static',
    })
  }),
}

export const TailwindCheckbox: StoryObj = {
  ...example(Terms),
  decorators: [withTailwind],
  play: testOnly(async (context) => {
    const canvas = inTailwind(context)
    const mark = () => getComputedStyle(canvas.getByRole('checkbox'), '::before').content
    for (const expected of ['none', '"✓"']) {
      await context.userEvent.click(canvas.getByRole('checkbox'))
      await expect(mark()).toBe(expected)
    }
  }),
}

export const TailwindRadioList: StoryObj = {
  ...example(TailwindRadios),
  decorators: [withTailwind],
  play: testOnly(async (context) => {
    const canvas = inTailwind(context)
    await context.userEvent.click(canvas.getByLabelText('Team'))
    await expect(canvas.getByLabelText('Team')).toHaveStyle({ borderTopWidth: '6px' })
  }),
}

export const TailwindToggleButton: StoryObj = {
  ...example(Bookmark),
  decorators: [withTailwind],
  play: testOnly(async (context) => {
    const canvas = inTailwind(context)
    await context.userEvent.click(canvas.getByRole('button'))
    await expect(canvas.getByRole('button', { pressed: true })).not.toHaveStyle({
      backgroundColor: 'rgba(0, 0, 0, 0)',
    })
  }),
}

export const TailwindSegments: StoryObj = {
  ...example(TailwindSegmentsExample),
  decorators: [withTailwind],
  play: testOnly(async (context) => {
    const canvas = inTailwind(context)
    await context.userEvent.click(canvas.getByLabelText('Day'))
    await expect(canvas.getByLabelText('Day')).toBeChecked()
  }),
}

export const TailwindAccordion: StoryObj = {
  ...example(TailwindAccordionExample),
  decorators: [withTailwind],
  play: testOnly(async (context) => {
    const canvas = inTailwind(context)
    await context.userEvent.click(canvas.getByText('Returns'))
    await waitFor(() => expect(canvas.getByText(/30 days/)).toBeVisible(), { timeout: 5000 })
  }),
}

export const TailwindCollapsible: StoryObj = {
  ...example(TailwindCollapsibleExample),
  decorators: [withTailwind],
  play: testOnly(async (context) => {
    const canvas = inTailwind(context)
    await context.userEvent.click(canvas.getByText('Details'))
    await waitFor(() => expect(canvas.getByText(/two parcels/)).toBeVisible(), { timeout: 5000 })
  }),
}
