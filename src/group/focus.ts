// Makes a group's buttons one tab stop, with arrow keys between them. Those in a toolbar are left to it.
import type { FocusEvent, KeyboardEvent } from 'react'
import {
  moveFocus,
  ROVING_ATTRIBUTE,
  setTabStop,
  toolbarControls,
  type Orientation,
} from '../dom/roving-focus.js'
import type { Controls, Items } from './items.js'

const isOwn = (button: HTMLElement) => !toolbarControls.has(button)

export function createRovingFocus(items: Items) {
  let firstEnabledValue: string | undefined
  let lastFocused: HTMLElement | undefined
  let tabStop: HTMLElement | undefined
  let controlsAtLastUpdate: Controls | undefined

  const isEnabled = (control: HTMLElement) => !items.getControls().disabled.has(control)

  /** Undefined for anything but a button that shares the group's tab stop. */
  const indexOf = (target: HTMLElement) =>
    isOwn(target) ? items.getControls().buttonIndexes.get(target) : undefined

  function updateTabStop() {
    controlsAtLastUpdate = items.getControls()
    tabStop = setTabStop(controlsAtLastUpdate.buttons.filter(isOwn), lastFocused, isEnabled)
  }

  return {
    updateTabStop,

    /**
     * A server has no DOM to search, so the first enabled button to render gets the tab stop. In
     * the browser, `updateTabStop` corrects that choice if the buttons change.
     */
    getButtonProps(value: string, disabled: boolean) {
      if (!disabled) firstEnabledValue ??= value
      return {
        [ROVING_ATTRIBUTE]: '',
        tabIndex: value === firstEnabledValue ? 0 : -1,
        // Suspense boundaries may hydrate in a different order than the server rendered them in.
        suppressHydrationWarning: true,
      }
    },

    /** The controls that the group's `focus()` tries, in order. */
    getFocusCandidates() {
      updateTabStop()
      const controls = [...items.getControls().byValue.values()].flat()
      const chosenRadio = controls.find((control) => control.matches('[type=radio]:checked'))
      return [tabStop, chosenRadio, ...controls].filter((control) => control && isEnabled(control))
    },

    handleFocus({ target }: FocusEvent<HTMLElement>) {
      if (indexOf(target) === undefined) return
      if (items.getControls() !== controlsAtLastUpdate) updateTabStop()
      if (tabStop && isOwn(tabStop)) tabStop.tabIndex = -1
      lastFocused = tabStop = target
      tabStop.tabIndex = 0
    },

    handleKeyDown(event: KeyboardEvent<HTMLElement>, orientation: Orientation) {
      const index = indexOf(event.target as HTMLElement)
      if (index === undefined) return
      const { buttons } = items.getControls()
      moveFocus(event, orientation, buttons, index, (button) => isOwn(button) && isEnabled(button))
    },
  }
}
