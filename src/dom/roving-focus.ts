// Makes several controls one tab stop, with arrow keys between them. One control has tabIndex 0 and
// the others have -1. That is set on the elements directly, so moving focus renders nothing.
import type { KeyboardEvent } from 'react'
import { hasFocus } from './focused.js'

export type Orientation = 'horizontal' | 'vertical'

/** Marks a group's button whose tabIndex the kit renders, so that its -1 is not the app's. */
export const ROVING_ATTRIBUTE = 'data-roving'

/** The controls whose tabIndex and keys belong to a toolbar. A group leaves these alone. */
export const toolbarControls = new WeakSet<Element>()

// jsdom has no `checkVisibility`.
const isShown = (element: Element) =>
  element.checkVisibility?.({ visibilityProperty: true }) ??
  !element.closest('[hidden], [style*="display: none"]')

const isReachable = (control: HTMLElement) => isShown(control) && !control.closest('[inert]')

/** Returns whether the control has focus afterwards. */
function tryFocus(control: HTMLElement, options?: FocusOptions): boolean {
  if (isShown(control)) control.focus(options)
  return hasFocus(control)
}

/**
 * Makes `container.focus()` focus the first of its controls that can take it, as a form library or a
 * shortcut expects. A tabindex on the container would let a click anywhere in it take the focus.
 */
export function forwardFocus(
  container: HTMLElement,
  getControls: () => (HTMLElement | undefined)[],
): void {
  function focus(options?: FocusOptions) {
    if (container.hasAttribute('tabindex')) HTMLElement.prototype.focus.call(container, options)
    else getControls().some((control) => control && tryFocus(control, options))
  }
  Object.defineProperty(container, 'focus', { value: focus, configurable: true, writable: true })
}

/** Gives the tab stop to the control that last had focus, or else to the first usable one. */
export function setTabStop(
  controls: HTMLElement[],
  lastFocused: HTMLElement | undefined,
  isEnabled: (control: HTMLElement) => boolean,
): HTMLElement | undefined {
  const previous = controls.filter((control) => control === lastFocused)
  const candidates = [...previous, ...controls].filter(isEnabled)
  // Controls that are all hidden need a tab stop when they are shown again.
  const tabStop = candidates.find(isReachable) ?? candidates[0]
  for (const control of controls) {
    const tabIndex = control === tabStop ? '0' : '-1'
    if (control.getAttribute('tabindex') !== tabIndex) control.setAttribute('tabindex', tabIndex)
  }
  return tabStop
}

/** No event tells when a control is hidden, so the tab stop is checked as Tab is pressed. */
export function listenForTab(page: Document | undefined, updateTabStop: () => void): () => void {
  const listener = ({ key }: { key: string }) => key === 'Tab' && updateTabStop()
  page?.addEventListener('keydown', listener, true)
  return () => page?.removeEventListener('keydown', listener, true)
}

/**
 * The direction in which a key searches for a control: 1, -1, or 0 for a key to ignore. Up and Down
 * also work in a horizontal container that CSS lays out as a column.
 */
function getStep(key: string, container: HTMLElement, orientation: Orientation) {
  if (key === 'Home' || key === 'End') return key === 'Home' ? 1 : -1
  if (!key.startsWith('Arrow')) return 0
  const { direction, flexDirection } = getComputedStyle(container)
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    if (orientation === 'horizontal' && flexDirection !== 'column') return 0
    return key === 'ArrowDown' ? 1 : -1
  }
  if (orientation === 'vertical') return 0
  return (key === 'ArrowRight') === (direction === 'rtl') ? -1 : 1
}

/** Handles a key that was pressed on the control at `index`, unless the app has cancelled it. */
export function moveFocus(
  event: KeyboardEvent<HTMLElement>,
  orientation: Orientation,
  controls: HTMLElement[],
  index: number,
  isEnabled: (control: HTMLElement) => boolean,
): void {
  const hasModifier = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey
  if (hasModifier || event.defaultPrevented) return
  const step = getStep(event.key, event.currentTarget, orientation)
  if (!step) return
  event.preventDefault()

  // The search wraps around, so Home starts before the first control and End starts on it.
  const start = event.key === 'Home' ? -1 : event.key === 'End' ? 0 : index
  for (let distance = 1; distance <= controls.length; distance++) {
    const control = controls.at((start + step * distance) % controls.length)!
    if (isEnabled(control) && tryFocus(control)) return
  }
}
