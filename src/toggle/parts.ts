// No "use client" here: a server component must be able to read this object.
import { ToggleButton } from './button.js'
import { ToggleOff } from './off.js'
import { ToggleOn } from './on.js'
import { TogglePanel } from './panel.js'
import { ToggleProvider } from './provider.js'
import { ToggleSwitch } from './switch.js'
import { ToggleTrigger } from './trigger.js'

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
  /** A `<button>` that opens and closes `Toggle.Panel`. */
  Trigger: ToggleTrigger,
  /** A `<div>` that is hidden while the toggle is off. */
  Panel: TogglePanel,
}
