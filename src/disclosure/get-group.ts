import type { ToggleApi } from '../core/types.js'
import { GROUP } from '../core/use-api.js'
import type { InputGroup } from '../form/binding.js'

/** The group or the accordion of which a toggle is an item. */
export const getGroup = (toggle: ToggleApi & { [GROUP]?: InputGroup }) => toggle[GROUP]
