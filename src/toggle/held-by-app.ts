import type { ToggleApi } from '../core/types.js'
import { heldByApp } from '../core/usage.js'
import { getCore } from '../core/use-api.js'

/** Call this when a toggle is passed to the app's code. A panel then leaves its value to the user. */
export function markHeldByApp(toggle: ToggleApi): ToggleApi {
  heldByApp.add(getCore(toggle))
  return toggle
}
