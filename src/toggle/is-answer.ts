import type { ToggleApi } from '../core/types.js'
import { getCore, GROUP } from '../core/use-api.js'
import type { InputGroup, ValueOwner } from '../form/binding.js'
import { hasOwnerListener } from '../form/change-listener.js'

export const getGroup = (toggle: ToggleApi & { [GROUP]?: InputGroup }) => toggle[GROUP]

/** True for an item of a group, and for a toggle with a `Toggle.Switch` or a `Toggle.Checkbox`. */
export const hearsFormResets = (toggle: ToggleApi) =>
  !!(getGroup(toggle) ?? (getCore(toggle) as ValueOwner).bindings)

/** Whether the value is something that the user tells the app. The kit never changes such a value. */
export function isAnswer(toggle: ToggleApi): boolean {
  const { options, hasCheckableControl, isReportedByControl, isHeldByApp } = getCore(toggle)
  const groupProps = getGroup(toggle)?.props
  const isSubmittedByGroup = !!groupProps?.name
  const isReadByApp = isHeldByApp || hasOwnerListener(groupProps ?? options)
  return isSubmittedByGroup || !!isReportedByControl || (!!hasCheckableControl && isReadByApp)
}
