import type { ToggleApi } from '../core/types.js'
import { GROUP } from '../core/use-api.js'
import type { ItemOwner } from '../form/binding.js'

/** The group or the accordion of which a toggle is an item. */
export const getGroup = (toggle: ToggleApi & { [GROUP]?: ItemOwner }) => toggle[GROUP]
