// Opens a closed panel when the user needs something in it: a find-in-page match, the target of a
// link, or an invalid field. The browser is about to scroll to that element, so the panel opens at
// once, with no animation.
import { flushSync } from 'react-dom'
import { createRootListener } from '../dom/root-listener.js'
import { findHashTarget, isHashFollowed, markHashFollowed } from './hash.js'
import { endMotion } from './motion.js'
import { getPanelsIn, panelsByElement, syncHiddenAttribute, toPanels } from './panel-state.js'
import type { Panel } from './panel-state.js'

/** Returns whether it tried to open. Call it in a microtask, as effects may not call `flushSync`. */
function reveal({ element, props }: Panel): boolean {
  if (!props.isFindable) return false
  flushSync(props.open)
  // Ends every panel's motion, or an accordion's closing section would shift the target.
  getPanelsIn(element.getRootNode()).forEach(endMotion)
  return true
}

const justMounted: Panel[] = []

function revealHashTarget() {
  const panels = justMounted.splice(0)
  const target = !isHashFollowed() && findHashTarget()
  if (!target) return
  for (const panel of panels) {
    if (!panel.element.contains(target)) continue
    markHashFollowed(panel.element)
    if (reveal(panel)) target.scrollIntoView?.()
  }
}

/** The browser cannot follow a link into a panel that has not mounted yet, so the panel does it. */
export function followHashOnMount(panel: Panel): void {
  if (justMounted.length === 0) queueMicrotask(revealHashTarget)
  justMounted.push(panel)
}

export const listenForReveals = /* @__PURE__ */ createRootListener({
  hashchange: () => markHashFollowed(),

  beforematch(event) {
    const panel = panelsByElement.get(event.target!)
    if (!panel) return
    markHashFollowed(panel.element)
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

  focusin(event) {
    const field = event.target as Element
    for (const panel of toPanels(event.composedPath())) {
      if (!panel.isShownForValidation) continue
      // The browser has scrolled to the field, but an accordion's closing section will move it.
      queueMicrotask(() => reveal(panel) && field.scrollIntoView?.({ block: 'nearest' }))
    }
  },
})
