// No "use client" here: a server component must be able to read this object.
import { basicParts } from '../toggle/basic-parts.js'
import { ToggleCheckbox } from '../toggle/checkbox.js'
import { TogglePanel } from '../disclosure/panel.js'
import { ToggleSwitch } from '../toggle/switch.js'
import { ToggleTrigger } from '../disclosure/trigger.js'

export const toggleParts = {
  ...basicParts,
  /** One native checkbox with `role="switch"`. */
  Switch: ToggleSwitch,
  /** One native checkbox. */
  Checkbox: ToggleCheckbox,
  /** A `<button>` that opens and closes `Toggle.Panel`. */
  Trigger: ToggleTrigger,
  /** A `<div>` that is hidden while the toggle is off. */
  Panel: TogglePanel,
}
