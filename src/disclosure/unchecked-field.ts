import type { ToggleApi } from '../core/types.js'
import { getCore } from '../core/use-api.js'

/** `[name]` finds the custom elements that a form submits. */
const FIELD = 'input, select, textarea, [name]'

/**
 * Whether a closing panel holds a field, and is under a switch, a checkbox or a radio. That field
 * would be submitted and validated as it slid away, though the user has just turned it off.
 */
export function holdsUncheckedField(toggle: ToggleApi, panel: Element | null): boolean {
  if (!panel?.querySelector(FIELD)) return false
  // An input outside the toggle, which shares the app's state with it, is known only by its focus.
  const focused = panel.ownerDocument.activeElement
  const isOnInput = focused?.matches('[type=checkbox], [type=radio]') && !panel.contains(focused)
  return !!(getCore(toggle).hasCheckableControl || isOnInput)
}
