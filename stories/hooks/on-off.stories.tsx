import type { Meta, StoryObj } from '@storybook/react-vite'
import { example } from '../support/example'
import { ExamplesPage } from '../support/examples-page'
import { clicks } from '../support/plays'
import { Forecast } from './examples/use-async-toggle'
import { Lamp } from './examples/use-boolean'
import { Repeat } from './examples/use-cycle'
import { Help } from './examples/use-disclosure'
import { Editor } from './examples/use-feature'
import { Autosave } from './examples/use-simple-feature'
import { Captions } from './examples/use-toggle'

/** Familiar shapes for an on/off value, from `toggle-kit/hooks`. */
const meta = {
  title: 'Hooks/On and off',
  parameters: { docs: { page: ExamplesPage } },
} satisfies Meta
export default meta

/** A boolean, and a function that flips it. */
export const UseToggle: StoryObj = {
  ...example(Captions),
  name: 'useToggle',
  play: clicks(['Hide captions'], 'Show captions'),
}

/** A boolean and three handlers. */
export const UseBoolean: StoryObj = {
  ...example(Lamp),
  name: 'useBoolean',
  play: clicks(['Toggle'], 'The lamp is on'),
}

/** Open or closed. It also takes `onOpen` and `onClose`, which run only for a real change. */
export const UseDisclosure: StoryObj = {
  ...example(Help),
  name: 'useDisclosure',
  play: clicks(['Help'], 'Hide help'),
}

/** `reset` returns to the first render's value. */
export const UseSimpleFeature: StoryObj = {
  ...example(Autosave),
  name: 'useSimpleFeature',
  play: clicks(['Toggle'], 'Autosave is off'),
}

/** It has data only while it is on, and the types know. */
export const UseFeature: StoryObj = {
  ...example(Editor),
  name: 'useFeature',
  play: clicks(['Edit notes'], 'Editing notes.md'),
}

/** A toggle with more than two positions. */
export const UseCycle: StoryObj = {
  ...example(Repeat),
  name: 'useCycle',
  play: clicks(['Next', 'Next'], 'Repeat: one'),
}

/** On while the function runs. Of overlapping calls, the newest wins. */
export const UseAsyncToggle: StoryObj = {
  ...example(Forecast),
  name: 'useAsyncToggle',
  play: clicks(['Oslo', 'Lima'], 'Sunny in Lima'),
}
