import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { example } from '../support/example'
import { ExamplesPage } from '../support/examples-page'
import { clicks, expectFlips } from '../support/plays'
import { Sidebar } from './examples/cookie'
import { Faq } from './examples/faq'
import { Shop } from './examples/feature-flag'
import { Modal } from './examples/modal'
import { Newsletter } from './examples/newsletter'
import { Password } from './examples/password'
import { Settings } from './examples/settings'

/** Whole pieces to paste into an app. Class names such as `card` and `row` are only these pages' layout. */
const meta = {
  title: 'Recipes',
  parameters: { controls: { disable: true }, docs: { page: ExamplesPage } },
} satisfies Meta
export default meta

/** One row component, with a label and a hint that is announced with the switch. */
export const SettingsPage: StoryObj = {
  ...example(Settings),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Read receipts'))
    await expect(canvas.getByRole('switch', { description: /read a message/ })).toBeChecked()
  },
}

/** A plain form with a `required` switch and an `offValue`. It shows what it submits. */
export const NewsletterForm: StoryObj = {
  ...example(Newsletter),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('I accept the terms'))
    await userEvent.click(canvas.getByText('Subscribe'))
    await expect(canvas.getByRole('status')).toHaveTextContent('"frequency": "weekly"')
  },
}

/** The label stays the same, and `aria-pressed` tells the state. */
export const ShowPassword: StoryObj = {
  ...example(Password),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Show'))
    await expect(canvas.getByLabelText('Password')).toHaveAttribute('type', 'text')
  },
}

/** Each answer opens by itself, and find-in-page searches the closed ones too. */
export const FAQ: StoryObj = {
  ...example(Faq),
  play: clicks(['Can I cancel?'], 'Yes. Your plan runs to the end of the month.'),
}

/** The browser's `<dialog>` handles focus, Escape and the backdrop. */
export const ModalDialog: StoryObj = {
  ...example(Modal),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('What is new?'))
    const dialog = await canvas.findByRole('dialog')
    await userEvent.click(canvas.getByText('Close'))
    await expect(dialog).not.toBeVisible()
  },
}

/** Components that name the same key agree, with no provider above them. */
export const FeatureFlag: StoryObj = {
  ...example(Shop),
  play: (context) => expectFlips(context, () => !!context.canvas.queryByText('Buy with one click')),
}

/** Any object with `getItem`, `setItem` and `removeItem` can hold a persisted toggle. */
export const CookieStorage: StoryObj = {
  ...example(Sidebar),
  play: (context) => expectFlips(context, () => document.cookie.includes('sidebar=true')),
}
