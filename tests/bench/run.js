// Usage: npm run bench [-- job …]. docs/performance.md describes the method.
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { chromium } from 'playwright'
import { bundle } from '../support/bundle.js'
import { findBrowser } from '../support/find-browser.js'
import { installWithKit } from '../support/pack.js'
import { printSizes } from './sizes.js'

const COUNT = 1000
const SECTIONS_TO_EXPAND = 200
const WARM_UPS = 2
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
    stylesheet: `${folder}/node_modules/toggle-kit/dist/styles.css`,
  },
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]
const rounded = (number) => Number(number.toPrecision(3))

async function open(browser, app, stylesheet) {
  const page = await browser.newPage()
  if (stylesheet) await page.addStyleTag({ path: stylesheet })
  const { code } = await bundle(folder, app, { withReact: true })
  await page.addScriptTag({ type: 'module', content: code })
  await page.waitForFunction(() => window.bench)
  const devtools = await page.context().newCDPSession(page)
  return {
    call: (...args) => page.evaluate(([method, count]) => window.bench[method](count), args),
    close: () => page.close(),
    async heap() {
      for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage')
      return (await devtools.send('Runtime.getHeapUsage')).usedSize
    },
  }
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

/** Measures every entrant once a round, starting each round one later, and returns medians. */
async function interleave(entrants, measure, rounds) {
  const samples = entrants.map(() => [])
  for (let round = 0; round < WARM_UPS + rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const at = (round + turn) % entrants.length
      const sample = await measure(entrants[at])
      if (round >= WARM_UPS) samples[at].push(sample)
    }
  }
  return samples.map((list) => (key) => median(list.map((sample) => sample[key])))
}

/** A job with all its libraries, or, as in `switch/floor,toggle-kit`, with some. */
async function compare(browser, choice) {
  const [job, some] = choice.split('/')
  const all = readdirSync(`${folder}/jobs/${job}`).map((file) => file.replace('.jsx', ''))
  const { file, action, count = COUNT, stylesheet } = PAGES[job] ?? PAGES.default
  const start = `import { start } from './pages/${file}.jsx'`
  const entrants = []
  for (const name of some?.split(',') ?? all) {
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
  for (const step of ['arrow key', 'select all', 'set.add']) {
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
    else await compare(browser, job)
  }
} finally {
  await browser.close()
}
