import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import type { BrowserCommand } from 'vitest/node'
import { engine } from './tests/support/engines/engine.js'
import { webDriver } from './tests/support/engines/provider.js'
import { findBrowser } from './tests/support/find-browser.js'
import { onReact18, reactAlias } from './tests/support/react-version.js'
import viteConfig from './vite.config.ts'

const launchOptions = await findBrowser()
const browser = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: engine === 'chromium' ? playwright({ launchOptions }) : webDriver(),
  instances: [{ browser: engine as 'chromium' }],
})

const clickAt: BrowserCommand<[{ x: number; y: number }]> = ({ page }, { x, y }) =>
  page.mouse.click(x, y)

// Form actions and <Activity> are new in React 19.
const exclude = ['**/node_modules/**', ...(onReact18 ? ['**/*.react-19.*'] : [])]
const react = ['react', 'react/jsx-dev-runtime', 'react-dom/client', 'react-dom/server']
const formLibraries = [
  '@conform-to/react',
  '@tanstack/react-form',
  'formik',
  'react-final-form',
  'react-hook-form',
]

const simulation = {
  pages: Number(process.env.SIMULATION_PAGES ?? 150),
  seed: Number(process.env.SIMULATION_SEED ?? 1),
}

export default defineConfig({
  resolve: { alias: [...(viteConfig.resolve?.alias as []), ...reactAlias] },
  test: {
    testTimeout: 30_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          environment: 'jsdom',
          include: ['tests/*/*.test.tsx'],
          exclude: [...exclude, '**/*.browser.test.tsx'],
          setupFiles: 'tests/support/setup.js',
        },
      },
      {
        extends: true,
        // Listed, since a dependency that is found late reloads the page in the middle of a test.
        optimizeDeps: {
          include: [
            ...react,
            'react-dom',
            'clsx',
            'fast-check',
            'scheduler',
            'motion/react',
            '@radix-ui/react-dropdown-menu',
            '@radix-ui/react-tooltip',
            '@vitest/browser/locators',
            ...formLibraries,
          ],
        },
        test: {
          name: 'browser',
          include: ['tests/*/*.browser.test.tsx'],
          // WebKitGTK needs over eight minutes for the generated table. It also does not submit a form
          // whose button removes the pressed element, even with no kit. It runs the other saving tests.
          exclude: engine === 'webkit' ? [...exclude, 'tests/saving/{table,presses}.*'] : exclude,
          setupFiles: 'tests/support/browser-setup.js',
          provide: { simulation },
          browser: { ...browser(), fileParallelism: false, commands: { clickAt } },
          sequence: { groupOrder: 1 },
        },
      },
      {
        extends: true,
        test: { name: 'page', include: ['tests/*/*.page.test.js'] },
      },
      {
        extends: true,
        test: {
          name: 'engine',
          include: ['tests/*/*.engine.test.js'],
          // The packaged Chromium finds no text at all, not even in a plain paragraph.
          exclude: engine === 'chromium' ? ['**/search.engine.test.js'] : [],
        },
      },
      {
        extends: true,
        test: { name: 'package', include: ['tests/package/*.test.js'], testTimeout: 120_000 },
      },
      {
        extends: true,
        test: { name: 'consumers', include: ['tests/package/*.consumer.js'], testTimeout: 600_000 },
      },
      {
        extends: true,
        test: { name: 'released', include: ['tests/released/*.test.js'], testTimeout: 120_000 },
      },
      {
        extends: true,
        test: { name: 'focusgroup', include: ['tests/toolbar/focusgroup.test.js'] },
      },
      {
        extends: true,
        test: { name: 'site', include: ['tests/site/*.test.js'], testTimeout: 120_000 },
      },
      {
        extends: true,
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: {
          name: 'stories',
          setupFiles: 'tests/support/stories-setup.js',
          browser: { ...browser(), fileParallelism: false },
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
})
