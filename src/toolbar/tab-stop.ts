// Keeps one tab stop among a toolbar's controls, as they come, go, and take focus.
import type { KeyboardEvent } from 'react'
import { hasFocus } from '../dom/focused.js'
import {
  forwardFocus,
  moveFocus,
  ROVING_ATTRIBUTE,
  setTabStop,
  toolbarControls,
  type Orientation,
} from '../dom/roving-focus.js'
import { findToolbarControls } from './controls.js'

// `[disabled]` finds a link too. A control with `aria-disabled` is meant to take focus.
const isEnabled = (control: HTMLElement) => !control.matches(':disabled, [disabled]')

const closestAriaGroup = (control: Element) => control.closest('[role=group]')

/**
 * React warns of an attribute that is added to the server's HTML before it has hydrated. The content
 * of a <Suspense> or an <Activity>, which these comments open, hydrates later than the toolbar.
 */
const mayBeHydrating = (toolbar: HTMLElement) => /<!--[$&]/.test(toolbar.innerHTML)

export function createTabStop(toolbar: HTMLElement) {
  /** The `tabindex` that the app last gave each control, which the toolbar has written over. */
  const appTabIndexes = new Map<Node, string | null>()
  const observer: MutationObserver = new MutationObserver(update)
  let controls: HTMLElement[] = []
  let lastFocused: HTMLElement | undefined
  let tabStop: HTMLElement | undefined

  const getAppTabIndex = (control: Element) =>
    appTabIndexes.has(control) ? appTabIndexes.get(control)! : control.getAttribute('tabindex')

  const hasAppTabIndex = (control: Element, tabIndex: string) =>
    getAppTabIndex(control) === tabIndex && !control.hasAttribute(ROVING_ATTRIBUTE)

  /**
   * The app opts a control out with -1. Another library's group does that to all of its enabled buttons
   * but one, which has 0. That group keeps the arrows, so it must keep its tab stop too.
   */
  function filterSharing(found: HTMLElement[]) {
    const optedOut = found.filter((control) => hasAppTabIndex(control, '-1'))
    const rovingGroups = optedOut
      .filter(isEnabled)
      .map(closestAriaGroup)
      .filter((group) => toolbar.contains(group))
    const isStopOfRovingGroup = (control: Element) =>
      hasAppTabIndex(control, '0') && rovingGroups.includes(closestAriaGroup(control))
    return found.filter((control) => !optedOut.includes(control) && !isStopOfRovingGroup(control))
  }

  function claim(control: HTMLElement) {
    appTabIndexes.set(control, getAppTabIndex(control))
    toolbarControls.add(control)
  }

  function release(control: HTMLElement) {
    const tabIndex = getAppTabIndex(control)
    if (tabIndex === null) control.removeAttribute('tabindex')
    else control.setAttribute('tabindex', tabIndex)
    appTabIndexes.delete(control)
    toolbarControls.delete(control)
  }

  function update(records = observer.takeRecords()) {
    // The observer is off while this writes, so any change to a `tabindex` that it saw is the app's.
    observer.disconnect()
    for (const { target, attributeName } of records) {
      if (attributeName === 'tabindex') appTabIndexes.delete(target)
    }

    const previous = controls
    controls = filterSharing(findToolbarControls(toolbar))
    previous.filter((control) => !controls.includes(control)).forEach(release)
    controls.forEach(claim)

    lastFocused = controls.find(hasFocus) ?? lastFocused
    tabStop = setTabStop(controls, lastFocused, isEnabled)
    observer.observe(toolbar, { subtree: true, childList: true, attributes: true })
  }

  // A toolbar that may be hydrating is first updated by a Tab, a focus or a key.
  if (!mayBeHydrating(toolbar)) update()

  forwardFocus(toolbar, () => {
    update()
    return [tabStop, ...toolbar.querySelectorAll<HTMLElement>('button, input, select, textarea')]
  })

  return {
    update,

    handleKeyDown(event: KeyboardEvent<HTMLElement>, orientation: Orientation) {
      update()
      const index = controls.indexOf(event.target as HTMLElement)
      if (index >= 0) moveFocus(event, orientation, controls, index, isEnabled)
    },
  }
}
