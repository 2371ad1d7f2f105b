// Makes a group's buttons one tab stop. It moves in the DOM, so that moving it renders nothing.
import type { FocusEvent, KeyboardEvent } from 'react'
import type { Items } from './items.js'

export type Orientation = 'horizontal' | 'vertical'

/** Which way a key moves: 1, -1 or not at all. Up and Down work wherever there is a column. */
function stepOf(key: string, group: HTMLElement, orientation: Orientation) {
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

export function createRoving(items: Items) {
  let first: string | undefined
  let focused: HTMLElement | undefined
  let holder: HTMLElement | undefined
  let repaired: object | undefined

  function isUsable(button: HTMLElement) {
    const hidden = button.closest('[hidden]')
    const shown = !hidden || hidden.contains(button.closest('.tk-group'))
    return shown && !items.controls().disabled.has(button)
  }

  /** When the buttons have changed, keeps the stop where it is or gives it to the first. */
  function repair() {
    const controls = items.controls()
    if (controls === repaired) return
    repaired = controls
    const stays = controls.places.has(focused) && isUsable(focused!)
    holder = stays ? focused : controls.buttons.find(isUsable)
    for (const button of controls.buttons) {
      const tabIndex = button === holder ? 0 : -1
      if (button.tabIndex !== tabIndex) button.tabIndex = tabIndex
    }
  }

  return {
    repair,

    /**
     * The props of a button. A server has no DOM to look at, so the first enabled item to render
     * claims the stop. Claiming again changes nothing, and `repair` corrects a claim that is stale.
     */
    propsFor(value: string, disabled: boolean) {
      if (!disabled) first ??= value
      return {
        'data-roving': '',
        tabIndex: value === first ? 0 : -1,
        // Suspense boundaries may hydrate in another order than they rendered.
        suppressHydrationWarning: true,
      }
    },

    followFocus({ target }: FocusEvent<HTMLElement>) {
      if (!items.controls().places.has(target)) return
      repair()
      if (holder) holder.tabIndex = -1
      focused = holder = target
      holder.tabIndex = 0
    },

    /** Moves focus for an arrow, Home or End pressed on one of the group's own buttons. */
    moveFocus(event: KeyboardEvent<HTMLElement>, orientation: Orientation) {
      if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return
      const { buttons, places } = items.controls()
      const place = places.get(event.target)
      const step = place !== undefined && stepOf(event.key, event.currentTarget, orientation)
      if (!step) return
      event.preventDefault()

      const from = event.key === 'Home' ? -1 : event.key === 'End' ? 0 : place
      // A button that CSS hides takes no focus, so go on to the next.
      for (let steps = 1; steps <= buttons.length; steps++) {
        const button = buttons.at((from + step * steps) % buttons.length)!
        if (isUsable(button)) button.focus()
        if ((button.getRootNode() as Document | ShadowRoot).activeElement === button) return
      }
    },
  }
}
