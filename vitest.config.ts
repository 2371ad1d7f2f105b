import { availableParallelism } from 'node:os'
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import type { BrowserCommand } from 'vitest/node'
import { engine } from './tests/support/engines/engine.js'
import { webDriver } from './tests/support/engines/provider.js'
import { findBrowser } from './tests/support/find-browser.js'
import { onReact18, reactAlias } from './tests/support/react-version.js'
import viteConfig from './vite.config.ts'

const isChromium = engine === 'chromium'

// The packaged Chromium builds no tabs or address bar, so it opens a page with far less work.
const quickBrowser = { PREFER_PACKAGED_BROWSER: 'true' }
const launchOptions = await findBrowser({ ...process.env, ...quickBrowser })
const browser = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: isChromium ? playwright({ launchOptions }) : webDriver(),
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

// Vitest leaves a core free, so on two it would run one file at a time, and these mostly wait.
// Firefox and WebKit keep that default, and run their browser tests after the others.
const inParallel = isChromium ? { maxWorkers: Math.min(availableParallelism(), 4) } : {}

/** Vitest runs projects together only if they have the same number of workers. */
const afterTheOthers = { sequence: { groupOrder: 3 } }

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
          ...inParallel,
          // Loads jsdom once for a worker. Each file still has its own window and modules.
          pool: 'vmThreads',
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
            '@tiptap/extension-text-align',
            '@tiptap/react',
            '@tiptap/starter-kit',
            '@vitest/browser/locators',
            ...formLibraries,
          ],
        },
        test: {
          name: 'browser',
          ...inParallel,
          include: ['tests/*/*.browser.test.tsx'],
          // WebKitGTK needs over eight minutes for the generated table. It also does not submit a form
          // whose button removes the pressed element, even with no kit. It runs the other saving tests.
          exclude: engine === 'webkit' ? [...exclude, 'tests/saving/{table,presses}.*'] : exclude,
          setupFiles: 'tests/support/browser-setup.js',
          provide: { simulation, runsWholeSavingTable: process.env.SAVING_ROWS === 'all' },
          browser: { ...browser(), commands: { clickAt } },
          sequence: { groupOrder: isChromium ? 0 : 1 },
        },
      },
      {
        extends: true,
        test: {
          name: 'page',
          ...inParallel,
          env: quickBrowser,
          include: ['tests/*/*.page.test.js'],
        },
      },
      {
        extends: true,
        test: {
          name: 'engine',
          ...inParallel,
          env: quickBrowser,
          include: ['tests/*/*.engine.test.js'],
          // The packaged Chromium finds no text at all, not even in a plain paragraph.
          exclude: isChromium ? ['**/search.engine.test.js'] : [],
        },
      },
      {
        extends: true,
        test: {
          name: 'package',
          ...inParallel,
          include: ['tests/package/*.test.js'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'consumers',
          ...afterTheOthers,
          include: ['tests/package/*.consumer.js'],
          testTimeout: 600_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'released',
          ...afterTheOthers,
          include: ['tests/released/*.test.js'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'focusgroup',
          ...afterTheOthers,
          include: ['tests/toolbar/focusgroup.test.js'],
        },
      },
      {
        extends: true,
        test: {
          name: 'site',
          ...afterTheOthers,
          include: ['tests/site/*.test.js'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: {
          name: 'stories',
          ...inParallel,
          setupFiles: 'tests/support/stories-setup.js',
          browser: browser(),
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
})
