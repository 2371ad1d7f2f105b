// What `required` means for a group: its form cannot be submitted while no enabled item is on. The
// browser does the validating. As in HTML, a disabled or read-only input never blocks the form.
import { warnOnce } from '../core/warnings.js'
import type { Items } from './items.js'
import type { Values } from '../selection/values.js'

/** React writes `required=""`, so this value tells the group's attribute from an item's own. */
const SET_BY_GROUP = 'required'

const needsMark = (input: HTMLInputElement) => !input.matches('[required], [data-readonly]')

/**
 * HTML cannot ask for one checkbox of several, so each is required until one is on. This is set on
 * the elements and not rendered, because without scripts every box would stay required.
 */
export function createRequiredWriter(items: Items) {
  let markedInputs: HTMLInputElement[] = []
  return function writeRequired(isRequired: boolean, onValues: Values) {
    for (const input of markedInputs) {
      if (input.getAttribute('required') === SET_BY_GROUP) input.required = false
    }
    const isValueMissing = isRequired && items.filterEnabled(onValues).length === 0
    markedInputs = isValueMissing ? items.findInputs().filter(needsMark) : []
    for (const input of markedInputs) input.setAttribute('required', SET_BY_GROUP)
  }
}

export function checkCanBeRequired(items: Items): void {
  if (items.getControls().byValue.size === 0 || items.findInputs().length > 0) return
  warnOnce(
    '`required` does nothing on a ToggleGroup of buttons, which the browser cannot validate. ' +
      'Use <ToggleGroup.Radio> or <ToggleGroup.Checkbox>, or `keepOne` with a starting value.',
  )
}
