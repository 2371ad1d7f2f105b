// Runs in the browser: mounts a list of checkboxes in a form, and clicks its "All".
import { createRoot } from 'react-dom/client'
import { createHost, timed, times } from './timer.js'

export function start(Subject) {
  const host = createHost()
  let root
  let count

  window.bench = {
    mount(size) {
      count = size
      root = createRoot(host)
      const subject = <Subject names={times(count, (at) => `item ${at}`)} />
      window.gc()
      return timed(() => root.render(<form>{subject}</form>))
    },
    async act() {
      const all = host.querySelector('[role=checkbox], [type=checkbox]')
      window.gc()
      const ms = await timed(() => all.click())
      const sent = new FormData(host.firstChild).getAll('ids').length
      if (sent !== count) throw new Error(`"All" checked ${sent} of ${count} boxes.`)
      return ms
    },
    nodes: () => host.querySelectorAll('form *').length,
    unmount() {
      root.unmount()
      root = undefined
    },
  }
}
