// The tarball, installed in a folder outside the checkout.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import GithubSlugger from 'github-slugger'
import ts from 'typescript'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { bundle } from '../support/bundle.js'
import { examplesIn, pages } from '../support/manual.js'
import { checkout, pack, run } from '../support/pack.js'
import { withFolder } from '../support/folder.js'

const folder = withFolder()
const dist = join(folder, 'node_modules/toggle-kit/dist')
const read = (...path) => readFileSync(join(...path), 'utf8')
const node = (script, ...flags) => {
  writeFileSync(join(folder, 'script.js'), script)
  return run(folder, 'node', ...flags, 'script.js').trim()
}
let tarball

/** A `jsx` block is bare markup, as in a component's anatomy. */
const toModule = (
  markup,
) => `import { Accordion, Checkbox, Field, Fieldset, Switch, Toggle, ToggleGroup } from 'toggle-kit'
  export const anatomy = <>${markup}</>`

// Those of the testing page need Jest, and jest.consumer.js compiles and runs them.
const examples = pages
  .filter((page) => page !== 'docs/testing.md')
  .flatMap((page) =>
    [...examplesIn(page), ...examplesIn(page, 'jsx').map(toModule)].map((code, at) => ({
      file: `${page.replace(/\W/g, '-')}-${at}.tsx`,
      code,
    })),
  )

// The migration guide shows Radix code beside the kit's.
const RADIX = ['accordion', 'collapsible', 'switch'].map((name) => `@radix-ui/react-${name}`)

const exportsOf = (entry) =>
  node(`import * as all from '${entry}'; console.log(...Object.keys(all))`).split(' ')

/** An app that exports whatever each export takes and returns. It must be able to name them all. */
function inferredExports(entry) {
  const lines = exportsOf(entry).map(
    (name) => `export const ${name}Types = [kit.${name}, ...typesOf(kit.${name})] as const`,
  )
  return `import * as kit from '${entry}'
    type Members<T> = T extends object ? { [Key in keyof T as Exclude<Key, 'ref'>]: [T[Key], ...Signature<T[Key]>] } : T
    type Signature<T> = T extends (...args: infer Args) => infer Result ? [Args, Result] : []
    declare function typesOf<T>(value: T): T extends (...args: infer Args) => infer Result
      ? [Args, Result, Members<Args[0]>, Members<Args[1]>, Members<Result>]
      : []
    ${lines.join('\n')}`
}

const typeTests = () => [
  {
    file: 'types.tsx',
    code: read(import.meta.dirname, 'types.test-d.tsx').replace("'vitest'", "'expect-type'"),
  },
  ...['', '/hooks', '/mini', '/verbs'].map((entry) => ({
    file: `inferred${entry.slice(1)}.ts`,
    code: inferredExports(`toggle-kit${entry}`),
  })),
]

beforeAll(() => {
  tarball = pack(folder)
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const beside = [
    'react',
    'react-dom',
    '@types/react',
    '@types/react-dom',
    'react-hook-form',
    'expect-type',
    ...RADIX,
  ].map(
    (name) => `${name}@${JSON.parse(read(checkout, 'node_modules', name, 'package.json')).version}`,
  )
  run(folder, 'npm', 'install', '--prefer-offline', tarball, ...beside)
  for (const { file, code } of [...examples, ...typeTests()])
    writeFileSync(join(folder, file), code)
})

test('is clean under publint and attw', () => {
  expect(run(checkout, 'npx', 'publint', 'run', tarball, '--strict')).toContain('All good')
  expect(() => run(checkout, 'npx', 'attw', tarball, '--profile', 'strict')).not.toThrow()
})

function compile(module, moduleResolution) {
  const compilerOptions = {
    module,
    moduleResolution,
    strict: true,
    declaration: true,
    jsx: 'react-jsx',
    outDir: 'out',
    target: 'es2022',
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  return run(checkout, 'npx', 'tsc', '--project', folder, '--listEmittedFiles')
}

test.each([
  ['esnext', 'bundler'],
  ['nodenext', 'nodenext'],
])(
  "the docs and the type tests compile with declarations (%s, %s), and the README's first renders",
  async (...options) => {
    expect(compile(...options).match(/\.d\.ts$/gm)).toHaveLength(
      examples.length + typeTests().length,
    )
    const { code } = await bundle(folder, "export * from './out/README-md-0.js'")
    writeFileSync(join(folder, 'first.js'), code)
    const html = node(`
    import { createElement } from 'react'
    import { renderToString } from 'react-dom/server'
    import { Alerts } from './first.js'
    console.log(renderToString(createElement(Alerts)))`)
    expect(html).toMatch(/^<p>Alerts are off<\/p><button .*aria-checked="false".*>Off<\/button>$/)
  },
)

function typeErrorsIn(file) {
  const options = { strict: true, skipLibCheck: true, jsx: ts.JsxEmit.ReactJSX }
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], options))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
}

test('a handler that cannot take null gets one type error, which names the fix', () => {
  const file = join(folder, 'wrong.tsx')
  writeFileSync(
    file,
    `import { useState } from 'react'
    import { ToggleGroup } from 'toggle-kit'
    export function Plans() {
      const [plan, setPlan] = useState<'free' | 'team'>('free')
      return <ToggleGroup single value={plan} onValueChange={setPlan} />
    }`,
  )
  onTestFinished(() => rmSync(file))
  expect(typeErrorsIn(file)).toEqual([expect.stringMatching(/AcceptNullOrAddKeepOne.*Type 'null'/)])
})

test('with `export *` from several entries, only useToggle is ambiguous', () => {
  const file = join(folder, 'barrel.ts')
  const entries = ['', '/hooks', '/verbs']
  writeFileSync(file, entries.map((entry) => `export * from 'toggle-kit${entry}'`).join('\n'))
  onTestFinished(() => rmSync(file))
  const clash = expect.stringContaining("a member named 'useToggle'")
  expect(typeErrorsIn(file)).toEqual([clash, clash])
})

test('no example puts bare text in Toggle.On or Toggle.Off', () => {
  for (const { code } of examples) expect(code).not.toMatch(/<Toggle\.(On|Off)>\s*[^<\s]/)
})

test('the stylesheets hold no !important', () => {
  for (const name of ['styles.css', 'styles.unlayered.css']) {
    expect(read(dist, name)).toContain('.tk-switch')
    expect(read(dist, name)).not.toContain('!important')
  }
})

test('every link between the docs leads to a page and a heading', () => {
  const links = pages.flatMap((page) =>
    [...read(checkout, page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].map(([, file, hash]) => ({
      path: file ? join(checkout, page, '..', file) : join(checkout, page),
      hash,
    })),
  )
  expect(links.length).toBeGreaterThan(pages.length)
  for (const { path, hash } of links) {
    const slugger = new GithubSlugger()
    const ids = [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slugger.slug(heading))
    expect(['', ...ids], path).toContain(hash)
  }
})

test('exports what it means to keep, and the same to server components', () => {
  expect(exportsOf('toggle-kit')).toEqual(
    `Accordion Checkbox Field Fieldset Switch ThemeScript Toggle ToggleButton ToggleCheckbox ToggleGroup ToggleGroupAll
    ToggleGroupButton ToggleGroupCheckbox ToggleGroupItem
    ToggleGroupRadio ToggleGroupRoot ToggleOff ToggleOn TogglePanel ToggleProvider ToggleRoot ToggleSwitch
    ToggleTrigger Toolbar createToggleStore toggleReducer useOptimisticToggle usePersistedGroup usePersistedToggle
    useSharedToggle useThemeToggle useTimedToggle useToggle useToggleContext`.split(/\s+/),
  )
  expect(exportsOf('./node_modules/toggle-kit/dist/index.server.js')).toEqual(
    exportsOf('toggle-kit'),
  )
  for (const format of ['.', 'cjs']) {
    expect(read(dist, format, 'index.js')).toMatch(/^"use client"/)
    expect(read(dist, format, 'index.server.js')).not.toContain('use client')
  }
  const required = `import { createRequire } from 'node:module'
    console.log(...Object.keys(createRequire(import.meta.url)('toggle-kit')).sort())`
  expect(node(required).split(' ')).toEqual(exportsOf('toggle-kit'))
})

test('the mini entry exports the same to server components and to CommonJS', () => {
  const names = ['Toggle', 'useToggle', 'useToggleContext']
  expect(exportsOf('toggle-kit/mini')).toEqual(names)
  expect(exportsOf('./node_modules/toggle-kit/dist/mini/index.server.js')).toEqual(names)
  for (const format of ['.', 'cjs']) {
    expect(read(dist, format, 'mini/index.js')).toMatch(/^"use client"/)
    expect(read(dist, format, 'mini/index.server.js')).not.toContain('use client')
  }
})

test.each([
  ['import', 'mini, main'],
  ['import', 'main, mini'],
  ['require', 'mini, main'],
  ['require', 'main, mini'],
])('the entries share their parts (%s %s)', (load, order) => {
  const output = node(`import { createRequire } from 'node:module'
    const require = createRequire(import.meta.url)
    const load = async (path) => (await ${load}(path)).Toggle
    const paths = { mini: 'toggle-kit/mini', main: 'toggle-kit' }
    ${order
      .split(', ')
      .map((name) => `const ${name} = await load(paths.${name})`)
      .join('\n')}
    console.log(...Object.keys(main).map((part) => part + ':' + (mini[part] === main[part])))`)
  expect(output).toBe(
    'Provider:true On:true Off:true Button:true Switch:false Checkbox:false Trigger:false Panel:false',
  )
})

describe('a production bundle', () => {
  const bundleOf = (names, entry = '') =>
    bundle(folder, `export ${names} from 'toggle-kit${entry}'`)
  const kitModules = ({ moduleIds }) =>
    moduleIds.filter((id) => id.startsWith(dist)).map((id) => id.slice(dist.length + 1))

  test.each([
    ['{ useToggle }', '', 1750],
    ['{ Switch }', '', 1725],
    ['{ Checkbox }', '', 1800],
    ['{ Switch, Field, Fieldset }', '', 4200],
    ['{ ToggleRoot, ToggleOn, ToggleOff, ToggleButton }', '', 2350],
    ['{ Toggle }', '/mini', 2375],
    ['{ Toggle }', '', 9225],
    ['{ ToggleGroupRoot, ToggleGroupButton }', '', 8150],
    ['{ ToggleGroupRoot, ToggleGroupButton, Toolbar }', '', 8925],
    ['{ ToggleGroup }', '', 11100],
    ['{ Accordion }', '', 7700],
    ['{ usePersistedGroup }', '', 2000],
    ['*', '/verbs', 2300],
  ])('of %s%s is at most %i bytes gzipped', async (names, entry, limit) => {
    expect((await bundleOf(names, entry)).gzipBytes).toBeLessThanOrEqual(limit)
  })

  test('has no warnings', async () => {
    expect(read(dist, 'core/warnings.js')).toContain('console.warn')
    for (const entry of ['', '/hooks', '/mini', '/verbs']) {
      expect((await bundleOf('*', entry)).code).not.toMatch(/console\.|no boolean|can never change/)
    }
  })

  test.each([
    ['{ Toggle }', /^(sources|theme|group|selection|accordion|toolbar|hooks|verbs)\//],
    ['{ ToggleGroupRoot, ToggleGroupButton, ToggleGroupItem }', /shift|toolbar|accordion/],
    ['{ Accordion }', /^group\/|roving|form\/(reset|submits|entries|connect)/],
    ['{ ToggleRoot, ToggleButton }', /switch|disclosure|form\/|dom\//],
    ['{ Toggle, ToggleGroup, Switch }', /^field\/(?!context)/],
    ['{ useToggle }', /^(?!core\/|index)/],
    ['{ useTimedToggle }', /stor|saver|theme|^toggle\//],
  ])('of %s leaves out %s', async (names, unused) => {
    const modules = kitModules(await bundleOf(names))
    expect(modules).toContain('core/core.js')
    expect(modules.filter((module) => unused.test(module))).toEqual([])
  })

  test('of one hook holds no other', async () => {
    const hooks = [...read(dist, 'hooks/index.js').matchAll(/import { (\w+) } from "\.(.*)"/g)]
    const files = hooks.map(([, , file]) => `hooks${file}`)
    expect(hooks).toHaveLength(17)
    for (const [, name, file] of hooks) {
      const modules = kitModules(await bundleOf(`{ ${name} }`, '/hooks'))
      expect(modules.filter((module) => files.includes(module))).toEqual([`hooks${file}`])
    }
  })
})
