// No "use client" here: a server component must be able to read this object.
import { ToggleButton } from './button.js'
import { ToggleOff } from './off.js'
import { ToggleOn } from './on.js'
import { ToggleProvider } from './provider.js'

/** The parts that need neither the form code nor the panel's. */
export const basicParts = {
  /** Gives the parts inside it a toggle from any of the kit's hooks. */
  Provider: ToggleProvider,
  /** Renders its children only while the toggle is on. */
  On: ToggleOn,
  /** Renders its children only while the toggle is off. */
  Off: ToggleOff,
  /** A `<button>` that flips the toggle. */
  Button: ToggleButton,
}
