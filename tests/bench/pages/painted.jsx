// Runs in the browser: shows a long list or table, and marks each step up to its painted frame.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createHost, nextTask, times } from './timer.js'

const CLICKS = 5

// A subject draws each control. It is given the row's name, and the text of a label if it has one.
const LAYOUTS = {
  list: (names, draw, drawAll) => (
    <>
      {drawAll?.('All')}
      {names.map((name) => draw(name, name))}
    </>
  ),
  table: (names, draw, drawAll) => (
    <table>
      <thead>
        <tr>
          <th>{drawAll()}</th>
          <th>Name</th>
        </tr>
      </thead>
      <tbody>
        {names.map((name) => (
          <tr key={name}>
            <td>{draw(name)}</td>
            <td>{name}</td>
          </tr>
        ))}
      </tbody>
    </table>
  ),
}

/** The browser paints after a frame's callbacks, and before the next task. */
async function nextPaint() {
  await new Promise(requestAnimationFrame)
  await nextTask()
}

async function settle() {
  await nextPaint()
  for (const animation of document.getAnimations()) animation.finish()
  await nextPaint()
}

async function mark(label, step) {
  await settle()
  performance.mark(`${label} start`)
  flushSync(step)
  await nextPaint()
  performance.mark(`${label} end`)
}

export function start(Subject, layout) {
  const host = createHost(false)
  const getControls = () =>
    host.querySelectorAll('[role=checkbox], input:not([aria-hidden], [type=hidden])')
  const getSent = () => new FormData(host.firstChild).getAll('ids')
  let root

  function press(label, control) {
    // A user's press gives focus too, and a stylesheet may animate only the control that has it.
    control.focus()
    return mark(label, () => control.click())
  }

  window.bench = {
    mount(count) {
      root = createRoot(host)
      const names = times(count, (at) => `item ${at}`)
      window.gc()
      return mark('mount', () =>
        root.render(<form children={<Subject names={names} layout={LAYOUTS[layout]} />} />),
      )
    },
    async click(count) {
      const rows = [...getControls()].slice(-count)
      window.gc()
      for (let at = 0; at < CLICKS; at++) {
        await press('click', rows[at])
        if (!getSent().includes(`item ${at}`)) throw new Error('A click changed nothing.')
      }
    },
    async all(count) {
      window.gc()
      await press('all', getControls()[0])
      const sent = getSent().length
      if (sent !== count) throw new Error(`"All" checked ${sent} of ${count} boxes.`)
    },
    unmount() {
      root.unmount()
      return settle()
    },
  }
}
