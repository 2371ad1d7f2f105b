// Takes a panel's element between open and closed, in two steps of each commit. React runs every
// insertion effect before any layout effect, so the first step queues all the panels that changed
// and the second animates them together.
import { useInsertionEffect, useRef, type RefObject } from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { listenForReveals, followHashOnMount } from './auto-reveal.js'
import { markHashFollowed } from './hash.js'
import { keepTriggerInView } from './keep-trigger-in-view.js'
import { endMotion, queueMotion, skipMountAnimations, startQueuedMotion } from './motion.js'
import { panelsByElement, syncHiddenAttribute, type Panel, type PanelProps } from './panel-state.js'
import { hadFocusInside, listenForFocus, returnFocus } from './return-focus.js'

function mountPanel(element: HTMLElement, props: PanelProps): Panel {
  const panel = { element, props }
  panelsByElement.set(element, panel)
  syncHiddenAttribute(panel)
  listenForReveals(element)
  listenForFocus(element)
  followHashOnMount(panel)
  if (props.isOpen) skipMountAnimations(element)
  else props.onHidden()
  return panel
}

/** Runs before the content's effects. If the state changed, it returns the step to run after them. */
function updatePanel(panel: Panel, props: PanelProps) {
  const { isOpen } = props
  const hasChanged = isOpen !== panel.props.isOpen
  const hadFocus = hasChanged && !isOpen && hadFocusInside(panel)
  panel.props = props
  if (hasChanged) queueMotion(panel)
  syncHiddenAttribute(panel)
  if (!hasChanged) return

  return () => {
    startQueuedMotion()
    if (isOpen) return
    if (hadFocus) returnFocus(panel)
    // Retries after the commit, as a trigger that has just mounted below the panel has no ref yet.
    if (hadFocus) queueMicrotask(() => returnFocus(panel))
    keepTriggerInView(panel)
    // A router's navigation fires no `hashchange`. Without this, a remount would reopen the panel.
    markHashFollowed(panel.element)
  }
}

/** `props` must keep its identity until one of its values changes. */
export function usePanelVisibility(elementRef: RefObject<HTMLElement | null>, props: PanelProps) {
  const latestProps = useRef(props)
  // Unset while <Suspense> or <Activity> hides the panel. It is mounted afresh when shown again.
  const mountedPanel = useRef<Panel>(undefined)
  const finishUpdate = useRef<() => void>(undefined)

  useInsertionEffect(() => {
    latestProps.current = props
    finishUpdate.current = mountedPanel.current && updatePanel(mountedPanel.current, props)
  }, [props])

  useLayoutEffect(() => finishUpdate.current?.(), [props])

  useLayoutEffect(() => {
    if (!elementRef.current) return
    const panel = mountPanel(elementRef.current, latestProps.current)
    mountedPanel.current = panel
    return () => {
      mountedPanel.current = finishUpdate.current = undefined
      endMotion(panel)
    }
  }, [elementRef])
}
