'use client'

import { forwardRef, useEffect } from 'react'
import { useGroupContext } from './context.js'
import { useGroupItemInput, type ItemInputProps } from './item-input.js'
import { connectShiftSelect } from './shift-select.js'

/** The props of `ToggleGroup.Checkbox`: those of a checkbox, whose state and name come from the group. */
export interface ToggleGroupCheckboxProps extends ItemInputProps {
  /** What the group's value holds while this checkbox is checked. Unique in the group. */
  value: string
}

/** An item and a native checkbox in one. */
export const ToggleGroupCheckbox = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  ToggleGroupCheckboxProps
>(function ToggleGroupCheckbox(props, ref) {
  const { core } = useGroupContext('<ToggleGroup.Checkbox>')
  useEffect(() => connectShiftSelect(core), [core])
  return useGroupItemInput('<ToggleGroup.Checkbox>', 'checkbox', props, ref)
})
