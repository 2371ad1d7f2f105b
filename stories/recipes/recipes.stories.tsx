import type { Meta, StoryObj } from '@storybook/react-vite'
import { expect, waitFor } from 'storybook/test'
import { example } from '../support/example'
import { ExamplesPage } from '../support/examples-page'
import { clicks, expectFlips, testOnly } from '../support/plays'
import { CoffeeCheckout } from './examples/checkout'
import { ClickLimit as ClickLimitExample } from './examples/click-limit'
import { Cookies } from './examples/cookie-dialog'
import { Sidebar } from './examples/cookie-storage'
import { Editor as EditorExample } from './examples/editor'
import { States } from './examples/every-state'
import { Warranty } from './examples/exit-animation'
import { Orders } from './examples/expanding-row'
import { Faq } from './examples/faq'
import { Shop } from './examples/feature-flag'
import { Inbox as InboxExample } from './examples/inbox'
import { Notes } from './examples/lazy-panel'
import { Menu as MenuExample } from './examples/menu'
import { Modal } from './examples/modal-dialog'
import { Notifications as NotificationsExample } from './examples/notifications'
import { Invoices } from './examples/paged-table'
import { Permissions as PermissionsExample } from './examples/permissions'
import { Plans } from './examples/plan-chooser'
import { Checkout as ScriptValidationExample } from './examples/script-validation'
import { Settings } from './examples/settings-page'
import { ShopFilters as ShopFiltersExample } from './examples/shop-filters'
import { Password } from './examples/show-password'
import { SignUp as SignUpExample } from './examples/sign-up'
import { Survey as SurveyExample } from './examples/survey'
import { Sync } from './examples/while-loading'

/** Whole pieces to paste into an app. Each is shown with no CSS but its own and the kit's stylesheet. */
const meta = { title: 'Recipes', parameters: { docs: { page: ExamplesPage } } } satisfies Meta
export default meta

/** A whole form with react-hook-form, and no ids. Press "Pay" first to see the errors. */
export const Checkout: StoryObj = {
  ...example(CoffeeCheckout),
  play: testOnly(async ({ canvas, userEvent }) => {
    const pay = () => userEvent.click(canvas.getByText('Pay'))
    await userEvent.click(canvas.getByLabelText('Gift box, €5'))
    await pay()
    await waitFor(() => expect(canvas.getByLabelText('Standard, €4.90')).toHaveFocus())
    await expect(canvas.getByLabelText('Email')).toHaveAccessibleDescription('Choose at least one.')
    await expect(canvas.getByText('Say who it is for.')).toBeVisible()
    for (const name of ['4', 'Express, €12', 'Email', 'Gift box, €5', 'I accept the terms'])
      await userEvent.click(canvas.getByLabelText(name))
    await waitFor(() => expect(canvas.queryByLabelText('For')).toBeNull(), { timeout: 5000 })
    await pay()
    await waitFor(() => expect(canvas.getByRole('status')).not.toBeEmptyDOMElement())
    await expect(JSON.parse(canvas.getByRole('status').textContent)).toEqual({
      bags: 4,
      shipping: 'express',
      updates: ['email'],
      isGift: false,
      terms: true,
    })
  }),
}

/** A toolbar for Tiptap. It is one tab stop, a click keeps the selection, and a key leaves focus on its button. Install `@tiptap/react`, `@tiptap/pm`, `@tiptap/starter-kit` and `@tiptap/extension-text-align`. */
export const Editor: StoryObj = {
  ...example(EditorExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.tripleClick(await canvas.findByText(/Select some/))
    await userEvent.click(canvas.getByText('Bold'))
    await expect(canvas.getByText(/Select some/)).toHaveStyle({ fontWeight: 700 })
    await expect(canvas.getByRole('button', { name: 'Bold', pressed: true })).toBeVisible()
  }),
}

/** Tick one message, and then another with Shift, to select those between them. */
export const Inbox: StoryObj = {
  ...example(InboxExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Security'))
    await userEvent.click(canvas.getByText('Archive'))
    await userEvent.click(canvas.getByLabelText('Select all'))
    await expect(canvas.getByRole('status')).toHaveTextContent('4 of 4 selected')
  }),
}

/** Each row is a group. Press "Send" with a row skipped to see its error. */
export const Survey: StoryObj = {
  ...example(SurveyExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Delivery speed: Good'))
    await userEvent.click(canvas.getByText('Send'))
    await expect(canvas.getAllByText('Choose a rating.')).toHaveLength(2)
  }),
}

/** For React 19. Each click shows at once, and goes back if its save fails, as every third one does here. The failure is named until that setting is tried again. */
export const Notifications: StoryObj = {
  ...example(NotificationsExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText('Notifications'))
    await expect(canvas.getAllByRole('switch', { checked: false })).toHaveLength(4)
    await expect(await canvas.findByText('Saved', {}, { timeout: 5000 })).toBeVisible()
  }),
}

/** It asks once, and `usePersistedGroup` remembers the answer, even a refusal. Reload the page to see. The dialog has a choice for each vendor. */
export const CookieDialog: StoryObj = {
  ...example(Cookies),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Reject all' }))
    await expect(canvas.getByRole('status')).toHaveTextContent(/^Allowed: Necessary$/)
    await userEvent.click(canvas.getByText('Forget my choice'))
    await expect(canvas.getByRole('status')).toHaveTextContent('May we use cookies')

    await userEvent.click(canvas.getByText('Cookie settings'))
    await userEvent.click(canvas.getAllByText('Vendors')[1]!)
    await userEvent.click(canvas.getByLabelText('Adboard'))
    await expect(canvas.getByRole('checkbox', { name: /Marketing/ })).toBePartiallyChecked()
  }),
}

/** Radios as cards, which share a row and wrap on a phone. The browser asks for a choice. */
export const PlanChooser: StoryObj = {
  ...example(Plans),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Continue'))
    await expect(canvas.getByRole('status')).toBeEmptyDOMElement()
    await userEvent.click(canvas.getByText(/Shared folders/))
    await userEvent.click(canvas.getByText('Continue'))
    await expect(canvas.getByRole('status')).toHaveTextContent('You chose Team')
  }),
}

/** Filters kept in a slow URL. `useOptimistic` shows each click at once, so none is lost. */
export const ShopFilters: StoryObj = {
  ...example(ShopFiltersExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    for (const name of ['Alder', 'Birch & Sons', '3 ★ and up'])
      await userEvent.click(canvas.getByLabelText(name))
    await expect(canvas.getByLabelText('All')).toBePartiallyChecked()
    await waitFor(
      () =>
        expect(canvas.getByText('/shop?brand=Alder&brand=Birch+%26+Sons&rating=3')).toBeVisible(),
      { timeout: 5000 },
    )
    await userEvent.click(canvas.getByText('Clear'))
    await waitFor(() => expect(canvas.getByText('/shop?')).toBeVisible(), { timeout: 5000 })
    await expect(canvas.getByLabelText('3 ★ and up')).not.toBeChecked()
  }),
}

/** Press "Sign up" without accepting the terms to see the error. */
export const SignUp: StoryObj = {
  ...example(SignUpExample),
  name: 'Sign-up',
  play: testOnly(async ({ canvas, userEvent }) => {
    async function toggleTermsAndSubmit() {
      await userEvent.click(canvas.getByLabelText('I accept the terms'))
      await userEvent.click(canvas.getByText('Sign up'))
    }
    await toggleTermsAndSubmit()
    await expect(canvas.getByRole('status')).toHaveTextContent('"news": "no", "terms": "on"')
    await toggleTermsAndSubmit()
    await expect(canvas.getByLabelText('I accept the terms')).toHaveAccessibleDescription(
      /Accept the terms/,
    )
    await userEvent.click(canvas.getByLabelText('I accept the terms'))
    await expect(canvas.getByRole('status')).toBeEmptyDOMElement()
  }),
}

/** Each row takes the click, and its description is announced with its switch. */
export const SettingsPage: StoryObj = {
  ...example(Settings),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Read receipts'))
    await expect(canvas.getByRole('switch', { description: /read a message/ })).toBeChecked()
  }),
}

/** Given all the ids, `ToggleGroup.All` and a Shift-click also cover the rows of other pages. */
export const PagedTable: StoryObj = {
  ...example(Invoices),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText(/every page/))
    await userEvent.click(canvas.getByText('Next page'))
    await userEvent.click(canvas.getByLabelText('Select INV-1006'))
    await expect(canvas.getByRole('status')).toHaveTextContent('19 of 20 selected')
    await expect(canvas.getByText('Page 2 of 5')).toBeVisible()

    await userEvent.dblClick(canvas.getByText('Previous page'))
    await expect(canvas.getByText('Page 1 of 5')).toBeVisible()
    await expect(canvas.getByLabelText('Select INV-1001')).toBeChecked()
    for (let count = 0; count < 5; count++) await userEvent.click(canvas.getByText('Next page'))
    await expect(canvas.getByText('Page 5 of 5')).toBeVisible()
    await expect(canvas.getByText('Next page')).toHaveFocus()
  }),
}

/** A `ToggleGroup` holds what is granted, and an `Accordion` which branches are open. No parent changes the locked permission. Search for "link" to open its branches. */
export const Permissions: StoryObj = {
  ...example(PermissionsExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('searchbox'), 'link')
    await userEvent.click(canvas.getByLabelText('Sharing'))
    await expect(canvas.getByLabelText('Create links')).toBeChecked()
    await expect(canvas.getByLabelText('Content')).toBePartiallyChecked()
  }),
}

/** The panel is a `<div>`, so it goes in a cell of a second row. That cell has no padding of its own. */
export const ExpandingRow: StoryObj = {
  ...example(Orders),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getAllByText('Details')[0]!)
    await expect(canvas.getByText(/Two lamps/)).toBeVisible()
    await expect(canvas.getByText(/One desk/)).not.toBeVisible()
  }),
}

/** The content mounts when the panel first opens, and then keeps its state. */
export const LazyPanel: StoryObj = {
  ...example(Notes),
  play: testOnly(async ({ canvas, userEvent }) => {
    await expect(canvas.queryByLabelText('Note')).toBeNull()
    await userEvent.click(canvas.getByText('Notes'))
    await userEvent.type(canvas.getByLabelText('Note'), 'Kept')
    await userEvent.click(canvas.getByText('Notes'))
    await waitFor(() => expect(canvas.getByLabelText('Note')).not.toBeVisible(), { timeout: 5000 })
    await userEvent.click(canvas.getByText('Notes'))
    await expect(canvas.getByLabelText('Note')).toHaveValue('Kept')
  }),
}

/** `Toggle.Panel` waits only for CSS animations. For a library such as Motion, use your own element in its place. */
export const ExitAnimation: StoryObj = {
  ...example(Warranty),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Warranty'))
    await waitFor(
      () => expect(canvas.getByText(/two years/).parentElement).toHaveStyle({ opacity: 1 }),
      {
        timeout: 5000,
      },
    )
    await userEvent.click(canvas.getByText('Warranty'))
    await expect(canvas.getByText(/two years/)).toBeVisible()
    await waitFor(() => expect(canvas.queryByText(/two years/)).toBeNull(), { timeout: 5000 })
  }),
}

/** A library that validates in script fires no `invalid` event, so the form opens the panel itself. */
export const ScriptValidation: StoryObj = {
  ...example(ScriptValidationExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Pay'))
    await waitFor(() => expect(canvas.getByRole('textbox')).toHaveFocus(), { timeout: 5000 })
  }),
}

/** A popover menu, for React 19 and for Chrome 133, Safari 26, Firefox 147 or later. The browser closes it on Escape and on a click outside, and the toggle follows. To close it from code, call its `hidePopover()`. */
export const Menu: StoryObj = {
  ...example(MenuExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Menu'))
    await waitFor(() => expect(canvas.getByText('Legal')).toBeVisible(), { timeout: 5000 })
    await userEvent.click(canvas.getByText('Menu'))
    await waitFor(() => expect(canvas.getByRole('button', { expanded: false })).toBeVisible(), {
      timeout: 5000,
    })
  }),
}

/** Several answers can be open, and find-in-page searches the closed ones too. */
export const FAQ: StoryObj = {
  ...example(Faq),
  play: clicks(['Can I cancel?'], 'Yes. Your plan runs to the end of the month.'),
}

/** The label stays the same, and `aria-pressed` tells the state. */
export const ShowPassword: StoryObj = {
  ...example(Password),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('Show password'))
    await expect(canvas.getByLabelText('Password')).toHaveAttribute('type', 'text')
  }),
}

/** The browser's `<dialog>` handles focus and Escape. With `closedby`, a click on the backdrop closes it too, in the browsers that have that attribute. */
export const ModalDialog: StoryObj = {
  ...example(Modal),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText('What is new?'))
    const dialog = await canvas.findByRole('dialog')
    await userEvent.click(canvas.getByText('Close'))
    await expect(dialog).not.toBeVisible()
  }),
}

/** This `stateReducer` allows three changes, and then none until the reset. */
export const ClickLimit: StoryObj = {
  ...example(ClickLimitExample),
  play: testOnly(async ({ canvas, userEvent }) => {
    for (let count = 0; count < 4; count++) await userEvent.click(canvas.getByRole('switch'))
    await expect(canvas.getByLabelText('Changes left: 0')).toBeChecked()
    await userEvent.click(canvas.getByText('Reset'))
    await expect(canvas.getByLabelText('Changes left: 3')).not.toBeChecked()
  }),
}

/** This `stateReducer` refuses to turn off during the two seconds of loading. */
export const WhileLoading: StoryObj = {
  ...example(Sync),
  play: testOnly(async ({ canvas, userEvent }) => {
    await userEvent.dblClick(canvas.getByRole('switch'))
    await expect(canvas.getByRole('switch')).toBeChecked()
  }),
}

/** Components that use the same storage key share one value, with no provider above them. */
export const FeatureFlag: StoryObj = {
  ...example(Shop),
  play: testOnly((context) =>
    expectFlips(context, () => !!context.canvas.queryByText('Buy with one click')),
  ),
}

/** Any object with `getItem`, `setItem` and `removeItem` can hold a persisted toggle. */
export const CookieStorage: StoryObj = {
  ...example(Sidebar),
  play: testOnly((context) => expectFlips(context, () => document.cookie.includes('sidebar=true'))),
}

/** The stylesheet's look for each control, off and on. */
export const EveryState: StoryObj = {
  ...example(States),
  play: testOnly(async ({ canvas }) => {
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
  }),
}
