import { gzipSync } from 'node:zlib'
import { build } from 'vite'

/** Bundles a module's source as a production app in `root` would. React is left out by default. */
export async function bundle(root, source, { withReact = false, alias = [] } = {}) {
  const entry = `${root}/virtual-entry.js`
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    oxc: { jsx: { development: false } },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: entry,
        external: withReact ? [] : /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'strict',
        checks: { moduleLevelDirective: false },
      },
    },
  })
  const { code, moduleIds } = output[0]
  return { code, moduleIds, gzipBytes: gzipSync(code, { level: 9 }).length }
}
