// When a closing panel with `unmountOnHide` may remove its content.
import type { ToggleApi } from '../core/types.js'
import { shownAsCheckable } from '../core/usage.js'
import { getCore } from '../core/use-api.js'
import { containsFocus, getFocused } from '../dom/focused.js'

const CHECKABLE = '[type=checkbox], [type=radio], [aria-checked]'

/** A form also submits a custom element that has a `name`. Such an element has a hyphen in its tag. */
const hasField = (panel: Element) =>
  panel.querySelector('input, select, textarea') ||
  [...panel.querySelectorAll('[name]')].some(({ localName }) => localName.includes('-'))

/**
 * Safari does not focus a clicked button, and WebKit clicks a label's checkbox before it focuses it.
 * In a shadow root there is no `window.event`, so there it is the focused element.
 */
function getPressed(panel: Element): Element | null {
  const event = panel.ownerDocument.defaultView?.event
  return event?.type === 'click' ? (event.target as Element) : getFocused(panel)
}

/**
 * A field in a closing panel would be submitted and validated as it slid away. Under a switch, a
 * checkbox or a radio the user has just turned that field off, so it must not wait for the slide.
 */
export function mustSkipSlide(toggle: ToggleApi, panel: Element | null): boolean {
  if (!panel || !hasField(panel)) return false
  // A control outside the toggle, which shares the app's state with it, is known only by its press.
  const isOutsideCheckable = (element: Element | null) =>
    element?.closest?.(CHECKABLE) && !panel.contains(element)
  const isOnCheckable = [getPressed(panel), getFocused(panel)].some(isOutsideCheckable)
  return shownAsCheckable.has(getCore(toggle)) || isOnCheckable
}

/**
 * Whether the event that closes a panel still needs its content. React renders before the browser
 * submits or resets a form, and an element that is removed while it has focus gets no `onBlur`.
 */
export function isContentInUse(panel: Element | null): boolean {
  if (!panel) return false
  const isFormAction = (type?: string) => type === 'submit' || type === 'reset'
  const button = getPressed(panel)?.closest?.<HTMLButtonElement>('button, input')
  return (
    containsFocus(panel) ||
    isFormAction(panel.ownerDocument.defaultView?.event?.type) ||
    (!!button?.form && isFormAction(button.type))
  )
}

/** The browser would blur the content of a closing panel only at its next frame, when it may be gone. */
export function blurInside(panel: Element | null): void {
  if (panel && containsFocus(panel)) (getFocused(panel) as HTMLElement).blur()
}
