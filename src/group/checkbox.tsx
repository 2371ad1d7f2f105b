'use client'

import { forwardRef } from 'react'
import { checkCheckboxMode } from './checks.js'
import { useGroupContext } from './context.js'
import { useGroupItemInput, type ItemInputProps } from './item-input.js'

/** The props of `ToggleGroup.Checkbox`: those of a checkbox, whose state and name come from the group. */
export interface ToggleGroupCheckboxProps extends ItemInputProps {
  /** What the group's value holds while this checkbox is checked. Unique in the group. */
  value: string
}

const PART_NAME = '<ToggleGroup.Checkbox>'

/** An item and a native checkbox in one. */
export const ToggleGroupCheckbox = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  ToggleGroupCheckboxProps
>(function ToggleGroupCheckbox(props, ref) {
  const group = useGroupContext(PART_NAME)
  if (process.env.NODE_ENV !== 'production') checkCheckboxMode(group)
  return useGroupItemInput(PART_NAME, 'checkbox', props, ref)
})
