// Makes a group's buttons one tab stop. It moves in the DOM, so that moving it renders nothing.
import type { KeyboardEvent } from 'react'

export type Orientation = 'horizontal' | 'vertical'
export type Roving = ReturnType<typeof createRoving>

function buttonsOf(group: HTMLElement) {
  const buttons = group.querySelectorAll<HTMLElement>('[data-roving]')
  return [...buttons].filter((button) => button.closest('.tk-group') === group)
}

function isUsable(button: HTMLElement, group: HTMLElement) {
  const hidden = button.closest('[hidden]')
  return !button.matches('[data-disabled]') && (!hidden || hidden.contains(group))
}

export function createRoving() {
  let first: string | undefined
  let stop: Element | undefined

  /** Keeps the stop where it is, or gives it to the first button when it cannot stay. */
  function repair(group: HTMLElement) {
    const buttons = buttonsOf(group)
    const usable = buttons.filter((button) => isUsable(button, group))
    const holder = usable.find((button) => button === stop) ?? usable[0]
    for (const button of buttons) {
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

    /** Repairs the stop after changes that the group itself does not render. */
    watch(group: HTMLElement) {
      const observer = new MutationObserver(() => repair(group))
      const attributeFilter = ['data-disabled', 'hidden']
      observer.observe(group, { childList: true, subtree: true, attributeFilter })
      return () => observer.disconnect()
    },

    follow(group: HTMLElement, focused: HTMLElement) {
      if (!buttonsOf(group).includes(focused)) return
      stop = focused
      repair(group)
    },
  }
}

/** Moves focus for an arrow, Home or End pressed on one of the group's own buttons. */
export function moveFocus(event: KeyboardEvent<HTMLElement>, orientation: Orientation): void {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return
  const group = event.currentTarget
  const [back, forward] =
    orientation === 'vertical'
      ? ['ArrowUp', 'ArrowDown']
      : getComputedStyle(group).direction === 'rtl'
        ? ['ArrowRight', 'ArrowLeft']
        : ['ArrowLeft', 'ArrowRight']
  if (![back, forward, 'Home', 'End'].includes(event.key)) return

  const buttons = buttonsOf(group).filter((button) => isUsable(button, group))
  const index = buttons.indexOf(event.target as HTMLElement)
  if (index < 0) return
  event.preventDefault()

  const from = event.key === 'Home' ? 0 : event.key === 'End' ? buttons.length : index
  const skip = event.key === forward ? 1 : 0
  const order = [...buttons.slice(from + skip), ...buttons.slice(0, from + skip)]
  if (event.key === back || event.key === 'End') order.reverse()

  // A button that CSS hides takes no focus, so go on to the next.
  for (const button of order) {
    button.focus()
    if ((button.getRootNode() as Document | ShadowRoot).activeElement === button) return
  }
}
