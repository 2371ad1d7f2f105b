// Usage: npm run bench [-- subject …]. docs/performance.md describes the method.
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { chromium } from 'playwright'
import { bundle } from '../support/bundle.js'
import { findBrowser } from '../support/find-browser.js'
import { installWithKit } from '../support/pack.js'

const COUNT = 1000
const WARM_UPS = 2
const ROUNDS = 21

const folder = import.meta.dirname
const all = readdirSync(`${folder}/subjects`).map((file) => file.replace('.jsx', ''))
const names = process.argv.length > 2 ? process.argv.slice(2) : all
const unknown = names.find((name) => !all.includes(name))
if (unknown) throw new Error(`There is no subject "${unknown}". Choose from ${all.join(', ')}.`)

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]
const rounded = (number) => Number(number.toFixed(1))

async function open(browser, name) {
  const from = `from './subjects/${name}.jsx'`
  const app = `import Subject ${from}; import { start } from './page.jsx'; start(Subject)`
  const page = await browser.newPage()
  await page.addScriptTag({
    type: 'module',
    content: (await bundle(folder, app, { withReact: true })).code,
  })
  await page.waitForFunction(() => window.bench)
  const devtools = await page.context().newCDPSession(page)
  return {
    gzipBytes: (await bundle(folder, `export { default } ${from}`)).gzipBytes,
    call: (...args) => page.evaluate(([method, count]) => window.bench[method](count), args),
    async heap() {
      for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage')
      return (await devtools.send('Runtime.getHeapUsage')).usedSize
    },
  }
}

async function time({ call }, count) {
  const sample = { mount: await call('mount', count), flip: await call('flip') }
  await call('unmount')
  return sample
}

// Apart from the timing, since repeated collections make V8 discard compiled code.
async function weigh({ call, heap }, count) {
  const before = await heap()
  const perSwitch = async () => ((await heap()) - before) / count
  await call('mount', count)
  const nodes = (await call('nodes')) / count
  const mounted = await perSwitch()
  await call('flip')
  const flipped = await perSwitch()
  await call('unmount')
  return { nodes, mounted, flipped, left: await perSwitch() }
}

/** Measures every job once a round, starting each round one job later, and returns medians. */
async function interleave(jobs, measure, rounds) {
  const samples = jobs.map(() => [])
  for (let round = 0; round < WARM_UPS + rounds; round++) {
    for (let turn = 0; turn < jobs.length; turn++) {
      const at = (round + turn) % jobs.length
      const sample = await measure(jobs[at].subject, jobs[at].count)
      if (round >= WARM_UPS) samples[at].push(sample)
    }
  }
  return samples.map((list) => (key) => median(list.map((sample) => sample[key])))
}

async function report(jobs, rounds) {
  const times = await interleave(jobs, time, rounds)
  const weights = await interleave(jobs, weigh, 3)
  const rows = jobs.map(({ label, subject }, at) => [
    label,
    {
      'gzip bytes': subject.gzipBytes,
      'mount ms': rounded(times[at]('mount')),
      'flip ms': rounded(times[at]('flip')),
      nodes: weights[at]('nodes'),
      'heap kB': rounded(weights[at]('mounted') / 1000),
      'after flip kB': rounded(weights[at]('flipped') / 1000),
      'bytes left': Math.round(weights[at]('left')),
    },
  ])
  console.table(Object.fromEntries(rows))
}

installWithKit(folder)
const browser = await chromium.launch({
  ...(await findBrowser()),
  args: ['--js-flags=--expose-gc'],
})
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`)
  const jobs = []
  for (const label of names) jobs.push({ label, subject: await open(browser, label), count: COUNT })
  console.log(`${COUNT} switches. Nodes and heap are per switch.`)
  await report(jobs, ROUNDS)

  const scaled = jobs
    .filter(({ label }) => label === 'toggle-kit' || label === 'floor')
    .flatMap((job) =>
      [COUNT, COUNT * 10].map((count) => ({ ...job, count, label: `${job.label} × ${count}` })),
    )
  await report(scaled, 7)
} finally {
  await browser.close()
}
