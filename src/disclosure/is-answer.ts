// An answer is a value that the user tells the app, such as a box for "Gift wrap". A panel that has
// to be shown turns its toggle on, but never an answer.
import type { ToggleApi } from '../core/types.js'
import { heldByApp, reportedByControl, shownAsCheckable } from '../core/usage.js'
import { getCore } from '../core/use-api.js'
import { hasOwnerListener } from '../form/change-listener.js'
import { getGroup } from './get-group.js'

export function isAnswer(toggle: ToggleApi): boolean {
  const core = getCore(toggle)
  const groupProps = getGroup(toggle)?.props
  const isSubmittedByGroup = !!groupProps?.name
  const isReadByApp = heldByApp.has(core) || hasOwnerListener(groupProps ?? core.options)
  return (
    isSubmittedByGroup || reportedByControl.has(core) || (shownAsCheckable.has(core) && isReadByApp)
  )
}
