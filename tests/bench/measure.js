// What every timed job needs: a page for each entrant, and rounds that take turns.
import { readdirSync } from 'node:fs'
import { bundle } from '../support/bundle.js'

const WARM_UPS = 2

export const KIT_STYLESHEET = `${import.meta.dirname}/node_modules/toggle-kit/dist/styles.css`

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]
export const rounded = (number) => Number(number.toPrecision(3))

/** The libraries of a folder in jobs/: all of them, or those in a list such as `floor,toggle-kit`. */
export function librariesOf(jobFolder, list) {
  const files = readdirSync(`${import.meta.dirname}/jobs/${jobFolder}`)
  return list?.split(',') ?? files.map((file) => file.replace('.jsx', ''))
}

export async function open(browser, app, stylesheet) {
  const page = await browser.newPage()
  if (stylesheet) await page.addStyleTag({ path: stylesheet })
  const { code } = await bundle(import.meta.dirname, app, { withReact: true })
  await page.addScriptTag({ type: 'module', content: code })
  await page.waitForFunction(() => window.bench)
  const devtools = await page.context().newCDPSession(page)
  return {
    call: (...args) => page.evaluate(([method, count]) => window.bench[method](count), args),
    devtools,
    close: () => page.close(),
    async heap() {
      for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage')
      return (await devtools.send('Runtime.getHeapUsage')).usedSize
    },
  }
}

/** Measures every entrant once a round, starting each round one later, and returns medians. */
export async function interleave(entrants, measure, rounds) {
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
