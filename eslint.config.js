import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** The other folders of src/ that each folder may import. */
const LAYERS = {
  compound: ['toggle', 'disclosure', 'group', 'accordion'],
  core: [],
  dom: [],
  field: ['dom', 'core/warnings', 'core/use-layout-effect'],
  form: ['core', 'dom'],
  switch: ['dom', 'form', 'core/warnings', 'field/context'],
  toggle: ['core', 'dom', 'form', 'field/context'],
  disclosure: ['core', 'dom', 'toggle', 'form'],
  selection: ['core', 'toggle'],
  group: ['core', 'dom', 'form', 'selection', 'toggle', 'field/context'],
  accordion: ['core', 'dom/set-ref', 'selection', 'toggle'],
  toolbar: ['dom'],
  sources: ['core'],
  theme: ['core', 'sources'],
  mini: ['core', 'toggle'],
  hooks: ['core'],
  verbs: ['core', 'sources'],
}

const restrictImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/next-env.d.ts', 'storybook-static']),
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    files: ['**/*.{js,jsx,ts,tsx}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  {
    files: ['tests/package/jest/*.js'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  Object.entries(LAYERS).map(([folder, allowed]) =>
    restrictImports(
      [`src/${folder}/**`],
      `^toggle-kit|^\\.\\./(?!(${allowed.join('|')})[/.])`,
      `src/${folder} may import ${allowed.join(' and ') || 'no other folder'}.`,
    ),
  ),
  restrictImports(
    ['stories/**', 'tests/**'],
    // The reset rule is a pure module, and is tested directly.
    '/src/(?!form/reset-rule)',
    "Use the public entries: 'toggle-kit'.",
  ),
)
