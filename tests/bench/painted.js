// The jobs that show their page, with a stylesheet, and count processor time up to the next frame.
import { once } from 'node:events'
import { interleave, KIT_STYLESHEET, librariesOf, open, rounded } from './measure.js'

const COUNT = 1000
const ROUNDS = 11

const folder = import.meta.dirname
const STYLESHEETS = {
  floor: `${folder}/pages/floor.css`,
  'toggle-kit': KIT_STYLESHEET,
  'toggle-kit-unstyled': `${folder}/pages/floor.css`,
  radix: `${folder}/pages/peers.css`,
  'base-ui': `${folder}/pages/peers.css`,
}

export const PAINTED_JOBS = {
  'painted-list': { subjects: 'painted-checkboxes', layout: 'list', steps: ['click', 'all'] },
  'painted-table': { subjects: 'painted-checkboxes', layout: 'table', steps: ['click', 'all'] },
  'painted-radios': { subjects: 'painted-radios', layout: 'list', steps: ['click'] },
}

/** A page can read only the clock, but a trace gives each mark its thread's processor time. */
async function traceMarks(devtools, run) {
  const marks = []
  const collect = ({ value }) => marks.push(...value)
  devtools.on('Tracing.dataCollected', collect)
  await devtools.send('Tracing.start', { categories: '-*,blink.user_timing' })
  await run()
  await Promise.all([once(devtools, 'Tracing.tracingComplete'), devtools.send('Tracing.end')])
  devtools.off('Tracing.dataCollected', collect)
  return marks
}

function meanMsOf(step, marks) {
  const timesOf = (name) => marks.filter((mark) => mark.name === name).map(({ tts }) => tts / 1000)
  const [starts, ends] = [timesOf(`${step} start`), timesOf(`${step} end`)]
  const mean = ends.reduce((total, end, at) => total + end - starts[at], 0) / ends.length
  if (Number.isNaN(mean)) throw new Error(`The trace has no processor time for "${step}".`)
  return mean
}

async function time({ page: { call, devtools }, steps }) {
  const marks = await traceMarks(devtools, async () => {
    for (const step of steps) await call(step, COUNT)
  })
  await call('unmount')
  return Object.fromEntries(steps.map((step) => [step, meanMsOf(step, marks)]))
}

export async function comparePainted(browser, choice) {
  const [job, some] = choice.split('/')
  const { subjects, layout, steps } = PAINTED_JOBS[job]
  const entrants = []
  for (const name of librariesOf(subjects, some)) {
    const app = `import Subject from './jobs/${subjects}/${name}.jsx'
      import { start } from './pages/painted.jsx'
      start(Subject, '${layout}')`
    const page = await open(browser, app, STYLESHEETS[name])
    entrants.push({ name, page, steps: ['mount', ...steps] })
  }

  const times = await interleave(entrants, time, ROUNDS)
  const floor = times[entrants.findIndex(({ name }) => name === 'floor')]
  const rows = entrants.map(({ name, steps }, at) => {
    const cells = steps.flatMap((step) => [
      [`${step} ms`, rounded(times[at](step))],
      ...(floor ? [[`${step} × floor`, rounded(times[at](step) / floor(step))]] : []),
    ])
    return [name, Object.fromEntries(cells)]
  })
  console.log(`${job} × ${COUNT}. Processor time up to the next painted frame.`)
  console.table(Object.fromEntries(rows))
  for (const { page } of entrants) await page.close()
}
