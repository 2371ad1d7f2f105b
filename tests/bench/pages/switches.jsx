// Runs in the browser: mounts, flips and unmounts one subject, and times it.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

// Chromium's own cost for one huge form would hide the libraries'.
const PER_FORM = 10
const ignore = () => {}
const times = (count, draw) => Array.from({ length: count }, (_, index) => draw(index))

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })

export function start(Subject) {
  const host = document.body.appendChild(document.createElement('div'))
  host.hidden = true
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
    const begin = performance.now()
    flushSync(() => root.render(forms))
    // Work that a library leaves to effects and further renders counts too.
    for (let task = 0; task < 3; task++) await nextTask()
    const ms = performance.now() - begin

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
    flip: () => render(true),
    nodes: () => host.querySelectorAll('form *').length,
    unmount() {
      root.unmount()
      root = undefined
    },
  }
}
