// Animates panels as they open and close: with the app's own transition or keyframes if it has
// any, and otherwise with the stylesheet's slide. All the panels of one commit are handled
// together, one step at a time, because every read after a write makes the browser lay out the page.
import { MEASURING_ATTRIBUTE } from './hidden-styles.js'
import { getPanelsIn, syncHiddenAttribute, type Panel } from './panel-state.js'

const HEIGHT_VARIABLE = '--tk-panel-height'
const GAP_VARIABLE = '--_gap'
const SLIDE_ATTRIBUTE = 'data-tk-slide'

const queuedPanels = new Set<Panel>()

const isOpen = (panel: Panel) => panel.props.isOpen

/** Adds a panel whose state has changed to the next `startQueuedMotion`. */
export function queueMotion(panel: Panel): void {
  panel.animations ??= []
  queuedPanels.add(panel)
}

export function startQueuedMotion(): void {
  const queued = [...queuedPanels]
  queuedPanels.clear()
  // Animations never finish inside a closed panel, so a panel that is not rendered gets none.
  const rendered = queued.filter(({ element }) => element.checkVisibility?.() !== false)
  const atRest = rendered.filter(({ animations }) => !animations?.length)

  rendered.forEach(reverseRunningSlide)
  const measurements = measureAndRestart(atRest)
  readAnimations(rendered)
  startSlides(filterInViewport(measurements).filter(({ panel }) => !panel.animations!.length))
  queued.forEach(endMotionWhenFinished)
}

/** An interrupted slide turns around where it is. A CSS transition does that by itself. */
function reverseRunningSlide(panel: Panel) {
  if (!panel.element.hasAttribute(SLIDE_ATTRIBUTE)) return
  for (const animation of panel.animations!) animation.playbackRate = isOpen(panel) ? 1 : -1
}

/** When many panels move at once, most are never on screen, and sliding them would only cost time. */
function filterInViewport(measurements: Measurement[]) {
  let heightAbove = 0
  return measurements.filter(({ box, parentGap }) => {
    // Keep the first panel, and any that would be on screen if those before it were closed.
    const canBeSeen = heightAbove === 0 || box.top - heightAbove < innerHeight
    heightAbove += box.height + (parseFloat(parentGap) || 0)
    return canBeSeen
  })
}

function startSlides(measurements: Measurement[]) {
  for (const { panel, parentGap, hasHeightLimit } of measurements) {
    // A closed panel is out of the flow, so the parent's gap has to slide with it.
    panel.element.style.setProperty(GAP_VARIABLE, parentGap)
    // With "auto", the stylesheet slides to the content's live height where the browser can.
    panel.element.setAttribute(SLIDE_ATTRIBUTE, hasHeightLimit ? '' : 'auto')
  }
  const panels = measurements.map(({ panel }) => panel)
  readAnimations(panels)
  for (const panel of panels) {
    if (!isOpen(panel)) for (const animation of panel.animations!) animation.reverse()
  }
}

function endMotionWhenFinished(panel: Panel) {
  const { animations } = panel
  if (!animations?.length || prefersReducedMotion()) return endMotion(panel)
  void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
    const wasInterrupted = panel.animations !== animations
    if (!wasInterrupted) endMotion(panel)
  })
}

// jsdom has no matchMedia.
const prefersReducedMotion = () => window.matchMedia?.('(prefers-reduced-motion)').matches

function setStateAttributes({ element }: Panel, on: boolean) {
  element.toggleAttribute('data-on', on)
  element.toggleAttribute('data-off', !on)
}

/**
 * Measures each panel open and sets its height variable. It then repeats the change from
 * `data-off` to `data-on`, or back, so that the app's transitions start with that variable set.
 */
function measureAndRestart(panels: Panel[]) {
  for (const panel of panels) {
    panel.element.toggleAttribute(MEASURING_ATTRIBUTE, true)
    setStateAttributes(panel, true)
  }
  const measurements = panels.map(measure)

  for (const { panel, height } of measurements) {
    panel.element.style.setProperty(HEIGHT_VARIABLE, height)
    setStateAttributes(panel, !isOpen(panel))
  }
  // Reading a style makes the browser apply the previous state, which transitions then start from.
  for (const { element } of panels) getComputedStyle(element).getPropertyValue('display')

  for (const panel of panels) {
    panel.element.removeAttribute(MEASURING_ATTRIBUTE)
    setStateAttributes(panel, isOpen(panel))
  }
  return measurements
}

type Measurement = ReturnType<typeof measure>

function measure(panel: Panel) {
  const { element } = panel
  const { height, minHeight, maxHeight } = getComputedStyle(element)
  return {
    panel,
    height,
    box: element.getBoundingClientRect(),
    // A slide to the content's height would not end at the height that such a panel is held to.
    hasHeightLimit: maxHeight !== 'none' || parseFloat(minHeight) > 0,
    parentGap: getComputedStyle(element.parentElement ?? element).rowGap,
  }
}

const isRunningAndFinite = ({ playState, effect }: Animation) =>
  playState === 'running' && Number.isFinite(effect!.getComputedTiming().endTime)

function finishAnimations(animations: Animation[]) {
  for (const animation of animations) if (isRunningAndFinite(animation)) animation.finish()
}

/** Sets each panel's `animations` to those that its element is running. */
function readAnimations(panels: Panel[]) {
  const animationsByElement = new Map<Element | null, Animation[]>()
  for (const panel of panels) animationsByElement.set(panel.element, (panel.animations = []))

  // `element.getAnimations()` walks every animation in the page, so each root is asked only once.
  for (const root of new Set(panels.map(({ element }) => element.getRootNode() as Document))) {
    for (const animation of root.getAnimations?.() ?? []) {
      const { target, pseudoElement } = animation.effect as KeyframeEffect
      if (pseudoElement || !isRunningAndFinite(animation)) continue
      animationsByElement.get(target)?.push(animation)
    }
  }
}

/** Keeps the app's keyframes on `[data-on]` from playing for a panel that mounts open. */
export function skipMountAnimations(element: HTMLElement): void {
  finishAnimations(element.getAnimations?.() ?? [])
}

/** Jumps to the end of a panel's motion, if it has any, and leaves it open or closed. */
export function endMotion(panel: Panel): void {
  const { element, animations, props } = panel
  if (!animations) return
  queuedPanels.delete(panel)
  panel.animations = undefined
  finishAnimations(animations)
  element.removeAttribute(SLIDE_ATTRIBUTE)
  element.style.removeProperty(HEIGHT_VARIABLE)
  element.style.removeProperty(GAP_VARIABLE)
  syncHiddenAttribute(panel)
  if (isOpen(panel)) return
  props.onHidden()
  // The animations of the panels inside it would never finish now.
  getPanelsIn(element).forEach(endMotion)
}
