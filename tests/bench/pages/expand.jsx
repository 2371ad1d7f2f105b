// Runs in the browser: opens every section of a visible accordion in one update, layout included.
import { createRoot } from 'react-dom/client'
import { createHost, timed, times } from './timer.js'

const content = <p>Orders leave the warehouse within two working days.</p>

export function start(Subject) {
  const host = createHost(false)
  let root
  let names

  async function render(open) {
    // Lets the paint of the previous step pass.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
    window.gc()
    const subject = <Subject names={names} open={open} children={content} />
    const ms = await timed(
      () => root.render(subject),
      () => host.getBoundingClientRect(),
    )
    const shown = [...host.querySelectorAll('p')].filter((text) => text.checkVisibility()).length
    if (shown !== open.length) throw new Error(`${shown} sections are open, not ${open.length}.`)
    return ms
  }

  window.bench = {
    mount(count) {
      root = createRoot(host)
      names = times(count, (at) => `item ${at}`)
      return render([])
    },
    act: () => render(names),
    nodes: () => host.querySelectorAll('*').length,
    unmount() {
      root.unmount()
      root = undefined
    },
  }
}
