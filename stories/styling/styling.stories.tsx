import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import text from '../../docs/styling.md?raw'
import { example } from '../support/example'
import { topic } from '../support/topic'
import { States } from './examples/states'
import { Looks } from './examples/theming'

const meta = {
  title: 'Styling',
  parameters: { ...topic(text), controls: { disable: true } },
} satisfies Meta
export default meta

/** Set the CSS variables on a part, or on any element above it. */
export const Variables: StoryObj = {
  ...example(Looks),
  async play({ canvas }) {
    await expect(canvas.getByLabelText('Large, with an icon')).toHaveStyle({ height: '36px' })
  },
}

/** `Switch`, `Toggle.Switch`, a bare and a labelled `Toggle.Button`, and `ToggleGroup.All`. */
export const EveryState: StoryObj = {
  ...example(States),
  async play({ canvas }) {
    const looks = (label: string) =>
      canvas.getAllByLabelText(label).map((input) => {
        const { width, height, backgroundColor, opacity, cursor } = getComputedStyle(input)
        return [
          width,
          height,
          backgroundColor,
          opacity,
          cursor,
          getComputedStyle(input, '::before').left,
        ]
      })
    await expect(looks('Switch')).toEqual(looks('Toggle.Switch'))
  },
}
