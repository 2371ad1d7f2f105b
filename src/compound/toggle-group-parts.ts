// No "use client" here: a server component must be able to read this object.
import { ToggleGroupAll } from '../group/all.js'
import { ToggleGroupButton } from '../group/button.js'
import { ToggleGroupCheckbox } from '../group/checkbox.js'
import { ToggleGroupItem } from '../group/item.js'
import { ToggleGroupRadio } from '../group/radio.js'

export const groupParts = {
  /** Provides one of the group's toggles to the parts inside it. */
  Item: ToggleGroupItem,
  /** An item and a `Toggle.Button` in one. */
  Button: ToggleGroupButton,
  /** An item and a native checkbox in one. */
  Checkbox: ToggleGroupCheckbox,
  /** An item and a native radio in one. */
  Radio: ToggleGroupRadio,
  /** A native checkbox that is on, off or mixed, and sets each item that the user could set. */
  All: ToggleGroupAll,
}
