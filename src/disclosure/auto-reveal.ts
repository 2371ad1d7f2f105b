// The ways in which a person comes to need what is inside a closed panel.
import { flushSync } from 'react-dom'

export interface Closed {
  /** Whether it is closed, and may be opened. */
  isFindable: () => boolean
  turnOn: () => void
  /** Shows the element, without a change of state. */
  unshut: () => void
  /** Makes the element agree with the state again. */
  settle: () => void
}

/** True while panels must not move, as the browser is about to scroll to a place in one. */
export let revealing = false

function reveal({ turnOn }: Closed) {
  revealing = true
  try {
    flushSync(turnOn)
  } finally {
    revealing = false
  }
}

export function openWhenNeeded(panel: HTMLElement, closed: Closed): void {
  // A text search, or a link.
  panel.addEventListener('beforematch', (event) => {
    if (event.target !== panel || !closed.isFindable()) return
    setTimeout(closed.settle)
    reveal(closed)
    // The browser removes the attribute itself, and goes on to outer elements only if it does.
    if (event.isTrusted) panel.setAttribute('hidden', 'until-found')
  })

  // An invalid field. `checkValidity()` fires this too, so it opens only if the field gets focus.
  function onInvalid() {
    if (!closed.isFindable()) return
    const onFocus = () => reveal(closed)
    closed.unshut()
    // WebKit asks whether the field can take focus without laying the page out first.
    panel.getBoundingClientRect()
    panel.addEventListener('focusin', onFocus)
    requestAnimationFrame(() => {
      panel.removeEventListener('focusin', onFocus)
      closed.settle()
    })
  }
  panel.addEventListener('invalid', onInvalid, true)

  // A link that was followed before the panel could be found.
  const id = location.hash.slice(1)
  const target = id && (document.getElementById(id) ?? document.querySelector(':target'))
  if (!target || !panel.contains(target) || !closed.isFindable()) return
  queueMicrotask(() => {
    reveal(closed)
    target.scrollIntoView?.()
  })
}
