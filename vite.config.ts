import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { defineConfig, preprocessCSS, resolveConfig, type Plugin } from 'vite'

const source = (path: string) => resolve(import.meta.dirname, 'src', path)

const STYLESHEETS = ['styles.css', 'styles.unlayered.css']

/** Joins a stylesheet's parts, and leaves the rest to the app's own bundler. */
export async function buildStylesheet(name: string) {
  const config = await resolveConfig({ configFile: false }, 'build')
  return (await preprocessCSS(readFileSync(source(name), 'utf8'), source(name), config)).code
}

const assets: Plugin = {
  name: 'assets',
  async generateBundle({ format }) {
    const emit = (fileName: string, source: string) =>
      this.emitFile({ type: 'asset', fileName, source })
    // Makes Node and TypeScript read this folder as CommonJS. Bundlers take `sideEffects` from it.
    if (format === 'cjs') emit('package.json', '{ "type": "commonjs", "sideEffects": false }\n')
    else for (const name of STYLESHEETS) emit(name, await buildStylesheet(name))
    // Lets TypeScript resolve the import of a stylesheet.
    emit('styles.css.d.ts', 'export {}\n')
  },
}

const modules = { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' }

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
      entry: [
        'src/index.ts',
        'src/index.server.ts',
        'src/hooks/index.ts',
        'src/verbs/index.ts',
        'src/mini/index.ts',
        'src/mini/index.server.ts',
      ],
    },
    rolldownOptions: {
      plugins: [assets],
      // Each module is a file of its own, so "use client" is kept.
      checks: { moduleLevelDirective: false },
      external: /^(react|react-dom|clsx)($|\/)/,
      output: [
        { ...modules, format: 'es', dir: 'dist' },
        { ...modules, format: 'cjs', dir: 'dist/cjs', exports: 'named', esModule: true },
      ],
    },
  },
})
