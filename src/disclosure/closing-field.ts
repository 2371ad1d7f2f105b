// A field in a closing panel would be submitted and validated as it slid away. Under a switch, a
// checkbox or a radio the user has just turned that field off, so it must not wait for the slide.
import type { ToggleApi } from '../core/types.js'
import { getCore } from '../core/use-api.js'
import { containsFocus, getFocused } from '../dom/focused.js'

/** `[name]` finds the custom elements that a form submits. */
const FIELD = 'input, select, textarea, [name]'
const CHECKABLE = '[type=checkbox], [type=radio], [aria-checked]'

export function mustSkipSlide(toggle: ToggleApi, panel: Element | null): boolean {
  if (!panel?.querySelector(FIELD)) return false
  // A control outside the toggle, which shares the app's state with it, is known only by its focus.
  const isOnCheckable = getFocused(panel)?.matches(CHECKABLE) && !containsFocus(panel)
  return !!(getCore(toggle).hasCheckableControl || isOnCheckable)
}

/**
 * Whether the event that closes a panel still needs its fields. React renders before the browser
 * sends the form for a submit or a Save button's click, and a removed field gets no `onBlur`.
 */
export function areFieldsInUse(panel: Element): boolean {
  const focused = getFocused(panel)
  if (containsFocus(panel) && focused!.matches(FIELD)) return true
  const event = panel.ownerDocument.defaultView?.event
  if (event?.type === 'submit') return true
  // Safari does not focus a clicked button, and in a shadow root there is no `window.event`.
  const pressed = event?.type === 'click' ? (event.target as Partial<Element>) : focused
  return pressed?.closest?.<HTMLButtonElement>('button, input')?.type === 'submit'
}

/** The browser would blur a field in a closing panel only at its next frame, when it may be gone. */
export function blurInside(panel: Element | null): void {
  if (panel && containsFocus(panel)) (getFocused(panel) as HTMLElement).blur()
}
