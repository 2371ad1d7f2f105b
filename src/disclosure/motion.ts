// Starts a panel's animations: the app's own if it has any, and otherwise the stylesheet's slide.
import { override, STILL } from './hidden-styles.js'

const HEIGHT = '--tk-panel-height'
const GAP = '--_gap'
const SLIDE = 'data-tk-slide'

/** The element's own animations that end with time. jsdom has none. */
const animationsOf = (panel: HTMLElement): Animation[] =>
  (panel.getAnimations?.() ?? []).filter((it) =>
    Number.isFinite(it.effect!.getComputedTiming().endTime),
  )

function mark(panel: HTMLElement, on: boolean) {
  panel.toggleAttribute('data-on', on)
  panel.toggleAttribute('data-off', !on)
}

/** Styles the panel as in a state, without moving to it. Returns its height there. */
function pose(panel: HTMLElement, on: boolean) {
  const restore = override(panel, STILL)
  mark(panel, on)
  const { height } = getComputedStyle(panel)
  restore()
  return height
}

/** Call on a panel at rest, whose attributes have just changed to `on`. */
export function startMotion(panel: HTMLElement, on: boolean): void {
  // The height is measured open. The old state then gets it, for a transition to start from.
  panel.style.setProperty(HEIGHT, pose(panel, true))
  pose(panel, !on)
  mark(panel, on)
  if (animationsOf(panel).length > 0) return

  // A closed panel is out of the flow, so its parent's gap must slide with it.
  panel.style.setProperty(GAP, getComputedStyle(panel.parentElement ?? panel).rowGap)
  panel.toggleAttribute(SLIDE, true)
  if (!on) turnMotion(panel)
}

/** Turns the slide round where it is. A transition does that by itself. */
export function turnMotion(panel: HTMLElement): void {
  if (panel.hasAttribute(SLIDE)) for (const animation of animationsOf(panel)) animation.reverse()
}

export function skipMotion(panel: HTMLElement): void {
  for (const animation of animationsOf(panel)) animation.finish()
}

/** Resolves when the panel's animations have ended. Undefined when none is running. */
export function whenStill(panel: HTMLElement): Promise<unknown> | undefined {
  const running = animationsOf(panel).filter((it) => it.playState === 'running')
  return running.length > 0 ? Promise.allSettled(running.map((it) => it.finished)) : undefined
}

export function endMotion(panel: HTMLElement): void {
  panel.removeAttribute(SLIDE)
  for (const name of [HEIGHT, GAP]) panel.style.removeProperty(name)
}
