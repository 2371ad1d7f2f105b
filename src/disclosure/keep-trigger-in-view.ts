// A closing panel pulls up everything below it. In an accordion, that can carry the trigger that
// the user just pressed off the top of the screen. This scrolls to keep it in view, and stops as
// soon as the app or the user scrolls on.
import type { MouseEvent } from 'react'
import type { Panel } from './panel-state.js'
import { findTriggerOutside } from './registry.js'

interface Press {
  trigger: HTMLElement
  top: number
  ancestors: Element[]
  scrollTop: number
}

/** How long a smooth scroll can take to start moving. */
const SMOOTH_SCROLL_START_FRAMES = 3

let currentPress: Press | undefined

const getTop = (element: Element) => element.getBoundingClientRect().top

const getTotalScrollTop = (elements: Element[]) =>
  elements.reduce((total, element) => total + (element.scrollTop ?? 0), 0)

/** Whether a position is above the visible part of a scrolled element, or under its sticky header. */
function isScrolledPast(top: number, scroller: Element) {
  if (!scroller.scrollTop) return false
  const padding = parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0
  return top < Math.max(getTop(scroller), 0) + padding
}

/** Records where a trigger is, for the panels that close during the same click. */
export function recordTriggerPosition({
  currentTarget: trigger,
  nativeEvent,
}: MouseEvent<HTMLElement>) {
  const box = trigger?.getBoundingClientRect()
  const isOnScreen = box && box.bottom > 0 && box.top < innerHeight
  if (!isOnScreen) return
  const ancestors = nativeEvent.composedPath() as Element[]
  currentPress = { trigger, top: box.top, ancestors, scrollTop: getTotalScrollTop(ancestors) }
  setTimeout(() => (currentPress = undefined))
}

/** Call this when a panel has started to close. */
export function keepTriggerInView(panel: Panel): void {
  if (!currentPress) return
  const press = currentPress
  // A trigger inside the panel disappears with it, so the one outside is kept in view instead.
  const isInside = panel.element.contains(press.trigger)
  const trigger = isInside ? findTriggerOutside(panel.props.toggle, panel.element) : press.trigger
  // Scroll only once the trigger has moved above this line. That spares one in a sticky header,
  // which lies in the scroll padding but never moves. An unclicked trigger has no recorded
  // position, so it gets the top of the viewport.
  const limit = isInside ? 0 : press.top

  let stillFrames = 0

  function onFrame() {
    const scrolled = getTotalScrollTop(press.ancestors) - press.scrollTop
    // Closing never scrolls the page down, so that was the app or the user.
    if (!trigger?.isConnected || scrolled > 0) return
    stillFrames = scrolled ? 0 : stillFrames + 1

    // Scrolling now would cancel a smooth scroll of the app's, so wait until the page is still.
    const isStill = stillFrames > (panel.animations ? SMOOTH_SCROLL_START_FRAMES : 0)
    const top = getTop(trigger)
    if (isStill && top < limit && press.ancestors.some((it) => isScrolledPast(top, it))) {
      trigger.scrollIntoView({ block: 'nearest', behavior: 'instant' })
    }
    press.scrollTop = getTotalScrollTop(press.ancestors)
    if (panel.animations || scrolled) requestAnimationFrame(onFrame)
  }
  onFrame()
}
