// The bundle sizes of each job, for the kit's two kinds of import and for its peers.
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { bundle } from '../support/bundle.js'

const named = (names, from) => `export { ${names} } from '${from}';`

/** The parts of a Radix package, under names that cannot clash with another package's. */
function radix(name, parts) {
  const prefix = name.replaceAll('-', '')
  const aliases = parts.split(' ').map((part) => `${part} as ${prefix}${part}`)
  return named(aliases.join(), `@radix-ui/react-${name}`)
}

/** Base UI's parts hang on one object, and a bundler keeps only those that are read from it. */
function baseUi(name, object, parts) {
  const used = parts ? parts.split(' ').map((part) => `${object}.${part}`) : [object]
  return `import { ${object} } from '@base-ui/react/${name}'; export const all${object} = [${used}];`
}

const JOBS = {
  switch: {
    flat: ['Switch'],
    dotted: ['Toggle'],
    radix: [radix('switch', 'Root Thumb')],
    baseUi: [baseUi('switch', 'Switch', 'Root Thumb')],
  },
  checkbox: {
    flat: ['Checkbox'],
    dotted: ['Toggle'],
    radix: [radix('checkbox', 'Root Indicator')],
    baseUi: [baseUi('checkbox', 'Checkbox', 'Root Indicator')],
  },
  button: {
    flat: ['ToggleRoot', 'ToggleButton'],
    dotted: ['Toggle'],
    radix: [radix('toggle', 'Root')],
    baseUi: [baseUi('toggle', 'Toggle')],
  },
  disclosure: {
    flat: ['ToggleRoot', 'ToggleTrigger', 'TogglePanel'],
    dotted: ['Toggle'],
    radix: [radix('collapsible', 'Root Trigger Content')],
    baseUi: [baseUi('collapsible', 'Collapsible', 'Root Trigger Panel')],
  },
  group: {
    flat: ['ToggleGroupRoot', 'ToggleGroupButton'],
    dotted: ['ToggleGroup'],
    radix: [radix('toggle-group', 'Root Item')],
    baseUi: [baseUi('toggle-group', 'ToggleGroup'), baseUi('toggle', 'Toggle')],
  },
  accordion: {
    flat: ['Accordion'],
    dotted: ['Accordion'],
    radix: [radix('accordion', 'Root Item Header Trigger Content')],
    baseUi: [baseUi('accordion', 'Accordion', 'Root Item Header Trigger Panel')],
  },
}

/** It holds a group of buttons, and is not one of "all six". */
const TOOLBAR = {
  flat: ['Toolbar', ...JOBS.group.flat],
  dotted: ['Toolbar', 'ToggleGroup'],
  radix: [radix('toolbar', 'Root Button Separator ToggleGroup ToggleItem')],
  baseUi: [baseUi('toolbar', 'Toolbar', 'Root Button Separator'), ...JOBS.group.baseUi],
}

const OTHER_RADIX_PARTS =
  radix('dialog', 'Root Trigger Portal Overlay Content Title Close') +
  radix('dropdown-menu', 'Root Trigger Portal Content Item')

async function sizeOfStylesheet(root) {
  const rolldownOptions = { input: `${root}/node_modules/toggle-kit/dist/styles.css` }
  const options = { write: false, rolldownOptions }
  const { output } = await build({ root, configFile: false, logLevel: 'error', build: options })
  const { source } = output.find(({ fileName }) => fileName.endsWith('.css'))
  return gzipSync(source, { level: 9 }).length
}

export async function printSizes(folder) {
  const sizeOf = async (source) => (await bundle(folder, source)).gzipBytes

  async function measure(jobs, alreadyBundled = '') {
    const before = alreadyBundled && (await sizeOf(alreadyBundled))
    const row = {}
    for (const column of ['flat', 'dotted', 'radix', 'baseUi']) {
      const imports = [...new Set(jobs.flatMap((job) => job[column]))]
      const isKit = column === 'flat' || column === 'dotted'
      const source = isKit ? named(imports.join(), 'toggle-kit') : imports.join('')
      row[column] = (await sizeOf(alreadyBundled + source)) - before
    }
    return row
  }

  const rows = {}
  for (const [name, job] of Object.entries(JOBS)) rows[name] = await measure([job])
  rows.toolbar = await measure([TOOLBAR])
  rows['all six'] = await measure(Object.values(JOBS))
  rows['added to a Radix dialog and menu'] = await measure(Object.values(JOBS), OTHER_RADIX_PARTS)
  console.log('Gzip bytes')
  console.table(rows)
  console.table({
    'Toggle from toggle-kit/mini': await sizeOf(named('Toggle', 'toggle-kit/mini')),
    'Switch, Field and Fieldset': await sizeOf(named('Switch, Field, Fieldset', 'toggle-kit')),
    usePersistedGroup: await sizeOf(named('usePersistedGroup', 'toggle-kit')),
    'The stylesheet': await sizeOfStylesheet(folder),
  })
}
