// No "use client" here: a server component must be able to read this object.
import { ToggleButton } from '../toggle/button.js'
import { ToggleCheckbox } from '../toggle/checkbox.js'
import { ToggleOff } from '../toggle/off.js'
import { ToggleOn } from '../toggle/on.js'
import { TogglePanel } from '../disclosure/panel.js'
import { ToggleProvider } from '../toggle/provider.js'
import { ToggleSwitch } from '../toggle/switch.js'
import { ToggleTrigger } from '../disclosure/trigger.js'

export const toggleParts = {
  /** Gives the parts inside it a toggle from any of the kit's hooks. */
  Provider: ToggleProvider,
  /** Renders its children only while the toggle is on. */
  On: ToggleOn,
  /** Renders its children only while the toggle is off. */
  Off: ToggleOff,
  /** A `<button>` that flips the toggle. */
  Button: ToggleButton,
  /** One native checkbox with `role="switch"`. */
  Switch: ToggleSwitch,
  /** One native checkbox. */
  Checkbox: ToggleCheckbox,
  /** A `<button>` that opens and closes `Toggle.Panel`. */
  Trigger: ToggleTrigger,
  /** A `<div>` that is hidden while the toggle is off. */
  Panel: TogglePanel,
}
