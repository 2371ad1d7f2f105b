// Runs in the browser: mounts, flips and unmounts one subject, and times it.
import { createRoot } from 'react-dom/client'
import { createHost, timed, times } from './timer.js'

// Chromium's own cost for one huge form would hide the libraries'.
const PER_FORM = 10
const ignore = () => {}

export function start(Subject) {
  const host = createHost()
  let root
  let count

  async function render(on) {
    const forms = times(count / PER_FORM, (form) => (
      <form key={form}>
        {times(PER_FORM, (at) => (
          <Subject key={at} name={`s${form}-${at}`} on={on} onChange={ignore} />
        ))}
      </form>
    ))
    window.gc()
    const ms = await timed(() => root.render(forms))

    const sent = [...host.children].flatMap((form) => [...new FormData(form)]).length
    if (sent !== (on ? count : 0))
      throw new Error(`${sent} of ${count} switches are on, for on=${on}`)
    return ms
  }

  window.bench = {
    mount(switches) {
      count = switches
      root = createRoot(host)
      return render(false)
    },
    act: () => render(true),
    nodes: () => host.querySelectorAll('form *').length,
    unmount() {
      root.unmount()
      root = undefined
    },
  }
}
