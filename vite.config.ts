import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { defineConfig, type Plugin } from 'vite'

const source = (path: string) => resolve(import.meta.dirname, 'src', path)

// Copied as written, for the app's own bundler to process. The empty declaration lets TypeScript
// resolve the import.
const stylesheet: Plugin = {
  name: 'stylesheet',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'styles.css',
      source: readFileSync(source('styles.css')),
    })
    this.emitFile({ type: 'asset', fileName: 'styles.css.d.ts', source: 'export {}\n' })
  },
}

export default defineConfig({
  // Stories and tests import the kit by its name, as an app does.
  resolve: {
    alias: [
      { find: /^toggle-kit$/, replacement: source('index.ts') },
      { find: /^toggle-kit\/(.+)/, replacement: source('$1') },
    ],
  },
  // The JSX runtime must not depend on the NODE_ENV of whoever runs the build.
  oxc: { jsx: { development: false } },
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: {
      entry: ['src/index.ts', 'src/index.server.ts', 'src/hooks/index.ts', 'src/verbs/index.ts'],
      formats: ['es'],
    },
    rolldownOptions: {
      plugins: [stylesheet],
      // Each module is a file of its own, so "use client" is kept.
      checks: { moduleLevelDirective: false },
      external: /^(react|clsx)($|\/)/,
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
})
