// Usage: npm run bench [-- job …]. docs/performance.md describes the method.
import { cpus } from 'node:os'
import { chromium } from 'playwright'
import { findBrowser } from '../support/find-browser.js'
import { installWithKit } from '../support/pack.js'
import { interleave, KIT_STYLESHEET, librariesOf, open, rounded } from './measure.js'
import { comparePainted, PAINTED_JOBS } from './painted.js'
import { printSizes } from './sizes.js'

const COUNT = 1000
const SECTIONS_TO_EXPAND = 200
const ROUNDS = 21

const folder = import.meta.dirname
const JOBS = [
  'switch',
  'checkbox',
  'list',
  'button',
  'disclosure',
  'group',
  'accordion',
  'expand',
  'scaling',
  ...Object.keys(PAINTED_JOBS),
  'size',
]
const chosen = process.argv.length > 2 ? process.argv.slice(2) : JOBS
const unknown = chosen.find((name) => !JOBS.includes(name.split('/')[0]))
if (unknown) throw new Error(`There is no job "${unknown}". Choose from ${JOBS.join(', ')}.`)

const PAGES = {
  default: { file: 'buttons', action: 'click' },
  switch: { file: 'switches', action: 'flip all' },
  checkbox: { file: 'switches', action: 'flip all' },
  list: { file: 'list', action: 'click All' },
  expand: {
    file: 'expand',
    action: 'expand all',
    count: SECTIONS_TO_EXPAND,
    stylesheet: KIT_STYLESHEET,
  },
}

async function time({ page: { call }, count }) {
  const sample = { mount: await call('mount', count), act: await call('act') }
  await call('unmount')
  return sample
}

// Apart from the timing, since repeated collections make V8 discard compiled code.
async function weigh({ page: { call, heap }, count }) {
  const before = await heap()
  const each = async () => ((await heap()) - before) / count
  await call('mount', count)
  const sample = { nodes: (await call('nodes')) / count, mounted: await each() }
  await call('act')
  await call('unmount')
  return { ...sample, left: await each() }
}

/** A job with all its libraries, or, as in `switch/floor,toggle-kit`, with some. */
async function compare(browser, choice) {
  const [job, some] = choice.split('/')
  const { file, action, count = COUNT, stylesheet } = PAGES[job] ?? PAGES.default
  const start = `import { start } from './pages/${file}.jsx'`
  const entrants = []
  for (const name of librariesOf(job, some)) {
    const from = `from './jobs/${job}/${name}.jsx'`
    const page = await open(browser, `import Subject ${from}; ${start}; start(Subject)`, stylesheet)
    entrants.push({ name, page, count })
  }

  const times = await interleave(entrants, time, ROUNDS)
  const weights = await interleave(entrants, weigh, 3)
  const rows = entrants.map(({ name }, at) => [
    name,
    {
      'mount ms': rounded(times[at]('mount')),
      [`${action} ms`]: rounded(times[at]('act')),
      nodes: rounded(weights[at]('nodes')),
      'heap kB': rounded(weights[at]('mounted') / 1000),
      'bytes left': Math.round(weights[at]('left')),
    },
  ])
  console.log(`${job} × ${count}. Nodes and heap are for one.`)
  console.table(Object.fromEntries(rows))
  for (const { page } of entrants) await page.close()
}

async function scale(browser) {
  const rows = {}
  for (const step of ['arrow key', 'select all', 'range', 'set.add']) {
    const page = await open(
      browser,
      `import { start } from './pages/scaling.jsx'; start('${step}')`,
    )
    const counts = [COUNT, COUNT * 10]
    const entrants = counts.map((count) => ({ page, count }))
    const times = await interleave(entrants, time, 7)
    const cells = counts.map((count, at) => [`ms for ${count}`, rounded(times[at]('act'))])
    rows[step] = Object.fromEntries(cells)
    await page.close()
  }
  console.table(rows)
}

installWithKit(folder)
const browser = await chromium.launch({
  ...(await findBrowser()),
  args: ['--js-flags=--expose-gc'],
})
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`)
  for (const job of chosen) {
    if (job === 'size') await printSizes(folder)
    else if (job === 'scaling') await scale(browser)
    else if (job.split('/')[0] in PAINTED_JOBS) await comparePainted(browser, job)
    else await compare(browser, job)
  }
} finally {
  await browser.close()
}
