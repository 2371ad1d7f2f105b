// Makes a group's buttons one tab stop, with arrow keys between them. One button has tabIndex 0
// and the others have -1. That is set on the elements directly, so moving focus renders nothing.
import type { FocusEvent, KeyboardEvent } from 'react'
import type { Controls, Items } from './items.js'

export type Orientation = 'horizontal' | 'vertical'

/**
 * The direction in which a key searches for a button: 1, -1, or 0 for a key to ignore. Up and Down
 * also work in a horizontal group that CSS lays out as a column.
 */
function getStep(key: string, group: HTMLElement, orientation: Orientation) {
  if (key === 'Home' || key === 'End') return key === 'Home' ? 1 : -1
  if (!key.startsWith('Arrow')) return 0
  const { direction, flexDirection } = getComputedStyle(group)
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    if (orientation === 'horizontal' && flexDirection !== 'column') return 0
    return key === 'ArrowDown' ? 1 : -1
  }
  if (orientation === 'vertical') return 0
  return (key === 'ArrowRight') === (direction === 'rtl') ? -1 : 1
}

// jsdom has no `checkVisibility`.
const isShown = (control: HTMLElement) =>
  control.checkVisibility?.({ visibilityProperty: true }) ??
  !control.closest('[hidden], [style*="display: none"]')

const isReachable = (control: HTMLElement) => isShown(control) && !control.closest('[inert]')

export function createRovingFocus(items: Items) {
  let firstEnabledValue: string | undefined
  let lastFocused: HTMLElement | undefined
  let tabStop: HTMLElement | undefined
  let controlsAtLastUpdate: Controls | undefined

  const isEnabled = (control: HTMLElement) => !items.getControls().disabled.has(control)

  /** Gives the tab stop to the button that last had focus, or else to the first usable one. */
  function updateTabStop() {
    const controls = (controlsAtLastUpdate = items.getControls())
    const previous = controls.buttonIndexes.has(lastFocused) ? [lastFocused!] : []
    const candidates = [...previous, ...controls.buttons].filter(isEnabled)
    // A group that is hidden as a whole needs a tab stop when it is shown again.
    tabStop = candidates.find(isReachable) ?? candidates[0]
    for (const button of controls.buttons) {
      const tabIndex = button === tabStop ? 0 : -1
      if (button.tabIndex !== tabIndex) button.tabIndex = tabIndex
    }
  }

  /** Returns whether the control has focus afterwards. */
  function tryFocus(control: HTMLElement, options?: FocusOptions) {
    if (isEnabled(control) && isShown(control)) control.focus(options)
    return (control.getRootNode() as Document | ShadowRoot).activeElement === control
  }

  return {
    updateTabStop,

    /** No event tells when a button is hidden, so the tab stop is checked as Tab is pressed. */
    listenForTab(page: Document | undefined) {
      const listener = ({ key }: { key: string }) => key === 'Tab' && updateTabStop()
      page?.addEventListener('keydown', listener, true)
      return () => page?.removeEventListener('keydown', listener, true)
    },

    /**
     * A server has no DOM to search, so the first enabled button to render gets the tab stop. In
     * the browser, `updateTabStop` corrects that choice if the buttons change.
     */
    getButtonProps(value: string, disabled: boolean) {
      if (!disabled) firstEnabledValue ??= value
      return {
        'data-roving': '',
        tabIndex: value === firstEnabledValue ? 0 : -1,
        // Suspense boundaries may hydrate in a different order than the server rendered them in.
        suppressHydrationWarning: true,
      }
    },

    /**
     * Form libraries call `focus()` on the ref of an invalid field, so this passes that call on to a
     * control. Giving the <div> a tabindex instead would let a click anywhere in it take the focus.
     */
    forwardFocus(group: HTMLElement) {
      function focus(options?: FocusOptions) {
        if (group.hasAttribute('tabindex')) return HTMLElement.prototype.focus.call(group, options)
        updateTabStop()
        const controls = [...items.getControls().byValue.values()].flat()
        const chosenRadio = controls.find((control) => control.matches('[type=radio]:checked'))
        for (const control of [tabStop, chosenRadio, ...controls]) {
          if (control && tryFocus(control, options)) return
        }
      }
      Object.defineProperty(group, 'focus', { value: focus, configurable: true, writable: true })
    },

    handleFocus({ target }: FocusEvent<HTMLElement>) {
      if (!items.getControls().buttonIndexes.has(target)) return
      if (items.getControls() !== controlsAtLastUpdate) updateTabStop()
      if (tabStop) tabStop.tabIndex = -1
      lastFocused = tabStop = target
      tabStop.tabIndex = 0
    },

    handleKeyDown(event: KeyboardEvent<HTMLElement>, orientation: Orientation) {
      if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return
      const { buttons, buttonIndexes } = items.getControls()
      const index = buttonIndexes.get(event.target)
      const step = index !== undefined && getStep(event.key, event.currentTarget, orientation)
      if (!step) return
      event.preventDefault()

      // The search wraps around, so Home starts before the first button and End starts on it.
      const start = event.key === 'Home' ? -1 : event.key === 'End' ? 0 : index
      for (let distance = 1; distance <= buttons.length; distance++) {
        if (tryFocus(buttons.at((start + step * distance) % buttons.length)!)) return
      }
    },
  }
}
