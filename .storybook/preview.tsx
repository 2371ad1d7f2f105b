import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks'
import type { Preview } from '@storybook/react-vite'
import { StrictMode, type PropsWithChildren } from 'react'
import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'
import { createToggleStore, useSharedToggle } from 'toggle-kit'
import 'toggle-kit/styles.css'
import { Link } from '../stories/support/link'
import './preview.css'
import { useReadingPlace } from './reading-place'
import { dark, light, type GlobalsEvent } from './themes'
import { useSiteLinks } from './use-site-links'

// Docs pages have no decorator, so the toolbar's choice reaches them through a store.
const darkMode = createToggleStore()
darkMode.subscribe((on) => document.documentElement.toggleAttribute('data-dark', on))
addons.getChannel().on(GLOBALS_UPDATED, ({ globals }: GlobalsEvent) => {
  darkMode.set(globals.theme === 'dark')
})

function Container(props: PropsWithChildren<DocsContainerProps>) {
  useReadingPlace()
  useSiteLinks()
  return <DocsContainer {...props} theme={useSharedToggle(darkMode).on ? dark : light} />
}

// People paste a recipe whole, so it is shown as it will look in their app, with none of our layout.
const isRecipe = (title: string) => title === 'Recipes'

export default {
  tags: ['autodocs'],
  initialGlobals: { theme: 'light', direction: 'ltr' },
  globalTypes: {
    theme: {
      description: 'Light or dark',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    direction: {
      description: 'Writing direction',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right', icon: 'arrowright' },
          { value: 'rtl', title: 'Right to left', icon: 'arrowleft' },
        ],
      },
    },
  },
  decorators: [
    (Story, { globals, title }) => (
      <div className="demo" dir={globals.direction}>
        <div className={isRecipe(title) ? undefined : 'demo-content'}>
          <StrictMode>
            <Story />
          </StrictMode>
        </div>
      </div>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    controls: { disableSaveFromUI: true },
    interactions: { disable: true },
    docs: {
      container: Container,
      components: { a: Link },
      codePanel: true,
      toc: { title: 'On this page', headingSelector: 'h2, h3' },
    },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Choose a part',
          'Toggle',
          'Switch',
          'Checkbox',
          'Radio',
          'Toggle group',
          'Toolbar',
          'Disclosure',
          'Accordion',
          'Field',
          'Forms',
          'State',
          'Theme',
          'Styling',
          'Recipes',
          'Troubleshooting',
          'Hooks',
          ['Overview', 'On and off', 'State around toggles', 'Verbs'],
          'Manual',
          [
            'Server rendering',
            'Accessibility',
            'Testing',
            'Migrating',
            'Performance',
            'Architecture',
          ],
        ],
      },
    },
  },
} satisfies Preview
