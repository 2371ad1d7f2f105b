import type { ToggleApi } from '../core/types.js'
import { getCore, GROUP } from '../core/use-api.js'
import type { InputGroup } from '../form/binding.js'
import { hasOwnerListener } from '../form/change-listener.js'

export const getGroup = (toggle: ToggleApi & { [GROUP]?: InputGroup }) => toggle[GROUP]

/** Whether the value is something that the user tells the app. The kit never changes such a value. */
export function isAnswer(toggle: ToggleApi): boolean {
  const { options, hasCheckableControl, isReportedByControl } = getCore(toggle)
  const groupProps = getGroup(toggle)?.props
  const isSubmittedByGroup = !!groupProps?.name
  const isReportedByOwner = !!hasCheckableControl && hasOwnerListener(groupProps ?? options)
  return isSubmittedByGroup || !!isReportedByControl || isReportedByOwner
}
