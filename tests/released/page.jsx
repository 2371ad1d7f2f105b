// Runs in the browser, with either the release or the working tree as "toggle-kit".
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { CELLS } from './grid.js'
import { MARKUPS } from './markups.jsx'

let root

/** Returns false if the markup throws, as it does in a release that is older than the markup. */
export function draw(name) {
  const Markup = MARKUPS[name]
  let hasRendered = true
  root?.unmount()
  root = createRoot(document.querySelector('main'), {
    onUncaughtError: () => (hasRendered = false),
  })
  const cells = CELLS.map(({ state, props, box }) => (
    <div key={state} data-state={state} style={{ position: 'absolute', ...box }}>
      <div style={{ margin: 12 }}>
        <Markup {...props} />
      </div>
    </div>
  ))
  flushSync(() => root.render(cells))
  return hasRendered
}
