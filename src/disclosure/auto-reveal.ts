// Opens a closed panel when the user needs something in it: a find-in-page match, the target of a
// link, or an invalid field. The browser is about to scroll to that element, so the panel opens at
// once, with no animation.
import { flushSync } from 'react-dom'
import { createRootListener } from '../dom/root-listener.js'
import { findHashTarget, isHashFollowed, markHashFollowed } from './hash.js'
import { endMotion } from './motion.js'
import {
  getPanelsIn,
  panelsByElement,
  syncHiddenAttribute,
  toPanels,
  type Panel,
} from './panel-state.js'

/** Call this in a microtask. React logs an error if `flushSync` is called during an effect. */
function reveal({ element, props }: Panel): void {
  if (!props.isFindable) return
  flushSync(props.toggle.turnOn)
  // Ends every panel's motion, or an accordion's closing section would shift the target.
  getPanelsIn(element.getRootNode()).forEach(endMotion)
}

const justMounted: Panel[] = []

function revealHashTarget() {
  const panels = justMounted.splice(0)
  const target = !isHashFollowed() && findHashTarget()
  if (!target) return
  markHashFollowed()
  const closedPanels = panels.filter(
    ({ element, props }) => props.isFindable && element.contains(target),
  )
  closedPanels.forEach(reveal)
  if (closedPanels.length > 0) target.scrollIntoView?.()
}

/** The browser cannot follow a link into a panel that has not mounted yet, so the panel does it. */
export function followHashOnMount(panel: Panel): void {
  const isFirstOfCommit = justMounted.push(panel) === 1
  if (!isFirstOfCommit) return
  addEventListener('hashchange', markHashFollowed)
  queueMicrotask(revealHashTarget)
}

export const listenForReveals = /* @__PURE__ */ createRootListener({
  beforematch(event) {
    const panel = panelsByElement.get(event.target!)
    if (!panel) return
    markHashFollowed()
    // The browser removes `hidden` after this event, even if the toggle refuses to turn on.
    setTimeout(() => syncHiddenAttribute(panel))
    queueMicrotask(() => {
      reveal(panel)
      const isStillDispatching = event.eventPhase !== event.NONE
      // The browser goes on to the outer panels only if it finds the attribute still there.
      if (isStillDispatching) panel.element.setAttribute('hidden', 'until-found')
      // After `location.hash = …`, it has scrolled before this microtask changed the layout.
      else findHashTarget()?.scrollIntoView?.()
    })
  },

  // `checkValidity()` fires this event too, and must open nothing. So the panel is only made
  // visible until the next paint, and it opens if the browser then focuses the field.
  invalid(event) {
    for (const panel of toPanels(event.composedPath())) {
      if (!panel.props.isFindable) continue
      endMotion(panel)
      panel.isShownForValidation = true
      panel.element.removeAttribute('hidden')
      // Forces a layout. Without one, WebKit still takes the field for one that cannot be focused.
      panel.element.getBoundingClientRect()
      requestAnimationFrame(() => {
        panel.isShownForValidation = false
        syncHiddenAttribute(panel)
      })
    }
  },

  // Also records the focused element, which `hadFocusInside` needs once React has removed it.
  focusin(event) {
    for (const panel of toPanels(event.composedPath())) {
      panel.lastFocused = event.target as Element
      if (panel.isShownForValidation) queueMicrotask(() => reveal(panel))
    }
  },
})
