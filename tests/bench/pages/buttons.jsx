// Runs in the browser: mounts a subject that has a button for each name, and clicks some of them.
import { createRoot } from 'react-dom/client'
import { createHost, timed, times } from './timer.js'

// One click is too short for the browser's clock, so this many are averaged.
const CLICKS = 20

export function start(Subject) {
  const host = createHost()
  let root

  window.bench = {
    mount(count) {
      root = createRoot(host)
      const subject = <Subject names={times(count, (at) => `item ${at}`)} />
      window.gc()
      return timed(() => root.render(subject))
    },
    async act() {
      const buttons = [...host.querySelectorAll('button')].slice(0, CLICKS)
      let ms = 0
      window.gc()
      for (const button of buttons) {
        ms += await timed(() => button.click())
        if (!button.matches('[aria-pressed=true], [aria-expanded=true]')) {
          throw new Error('A click changed nothing.')
        }
      }
      return ms / CLICKS
    },
    nodes: () => host.querySelectorAll('*').length,
    unmount() {
      root.unmount()
      root = undefined
    },
  }
}
