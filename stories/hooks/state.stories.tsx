import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { example } from '../support/example'
import { ExamplesPage } from '../support/examples-page'
import { clicks, testOnly } from '../support/plays'
import { Guests } from './examples/use-counter'
import { Search } from './examples/use-input-state'
import { Playlist } from './examples/use-list-state'
import { Basket } from './examples/use-map'
import { Toasts } from './examples/use-queue'
import { Tags } from './examples/use-set'
import { Filters } from './examples/use-set-state'
import { Zoom } from './examples/use-state-history'
import { Rating } from './examples/use-uncontrolled'
import { Pin } from './examples/use-validated-state'

/** Small state hooks, from `toggle-kit/hooks`. Their handlers never change identity. */
const meta = {
  title: 'Hooks/State around toggles',
  parameters: { docs: { page: ExamplesPage } },
} satisfies Meta
export default meta

/** For a component of your own that takes `value` or `defaultValue`. */
export const UseUncontrolled: StoryObj = {
  ...example(Rating),
  name: 'useUncontrolled',
  play: clicks(['★★★'], 'Rated 3 of 3'),
}

/** A number that stays within its limits. */
export const UseCounter: StoryObj = {
  ...example(Guests),
  name: 'useCounter',
  play: clicks(['More', 'More'], 'Guests: 3 (1 to 3)'),
}

/** An array, with handlers that never mutate it. */
export const UseListState: StoryObj = {
  ...example(Playlist),
  name: 'useListState',
  play: clicks(['Add', 'Rotate'], 'Verse, Chorus, Intro'),
}

/** An object whose setter merges. */
export const UseSetState: StoryObj = {
  ...example(Filters),
  name: 'useSetState',
  play: clicks(['Next page', 'Sort by date'], 'By date, page 2'),
}

/** The setter takes a value, or a change event. */
export const UseInputState: StoryObj = {
  ...example(Search),
  name: 'useInputState',
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), 'lamps')
    await expect(canvas.getByRole('status')).toHaveTextContent('Looking for: lamps')
  }),
}

/** A value, and whether it is valid. */
export const UseValidatedState: StoryObj = {
  ...example(Pin),
  name: 'useValidatedState',
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), '1234')
    await expect(canvas.getByRole('status')).toHaveTextContent('Valid')
  }),
}

/** The first `limit` items are active, and the rest wait. */
export const UseQueue: StoryObj = {
  ...example(Toasts),
  name: 'useQueue',
  play: clicks(['Notify', 'Notify'], 'Shown: Saved, Sent. Waiting: 1'),
}

/** A value with undo and redo. */
export const UseStateHistory: StoryObj = {
  ...example(Zoom),
  name: 'useStateHistory',
  play: clicks(['Zoom in', 'Zoom in', 'Undo'], 'Zoom: 125%'),
}

/** A real `Map` that renders again when changed. */
export const UseMap: StoryObj = {
  ...example(Basket),
  name: 'useMap',
  play: clicks(['Apple', 'Pear'], 'apples: 2, pears: 1'),
}

/** A real `Set` that renders again when changed. */
export const UseSet: StoryObj = {
  ...example(Tags),
  name: 'useSet',
  play: clicks(['sale'], 'Tags: new, sale'),
}
