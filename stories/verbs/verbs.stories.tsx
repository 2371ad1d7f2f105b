import type { Meta, StoryObj } from '@storybook/react-vite'
import { example } from '../support/example'
import { ExamplesPage } from '../support/examples-page'
import { clicks } from '../support/plays'
import { Page } from './examples/namespace'
import { Sidebar } from './examples/nouns'
import { Safe } from './examples/one-noun'

/** Code that reads as speech, from `toggle-kit/verbs`: `open(door)`, `door.isOpen`. */
const meta = {
  title: 'Hooks/Verbs',
  parameters: { docs: { page: ExamplesPage } },
} satisfies Meta
export default meta

/** Name the nouns in an object, and a mistyped one is a type error. */
export const Nouns: StoryObj = {
  ...example(Sidebar),
  play: clicks(['Close'], 'Open'),
}

/** `useToggle` gives one noun. Choose the verbs and states that suit it. */
export const OneNoun: StoryObj = {
  ...example(Safe),
  play: clicks(['Lock'], 'Locked'),
}

/** The same noun in the same namespace is one state, in any component. */
export const Namespace: StoryObj = {
  ...example(Page),
  play: clicks(['Hide', 'Show'], 'The banner is shown'),
}
