'use client'

import { forwardRef, useMemo } from 'react'
import { ToggleButton, type ToggleButtonProps } from '../toggle/button.js'
import { useItemElement } from './item.js'

/** The props of `ToggleGroup.Button`: those of `Toggle.Button`, and a `value`. */
export interface ToggleGroupButtonProps extends ToggleButtonProps {
  /** What the group's value holds while this button is pressed. Unique in the group. */
  value: string
  /** Disables this item alone. @default false */
  disabled?: boolean | undefined
}

/** An item and a `Toggle.Button` in one. */
export const ToggleGroupButton = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  ToggleGroupButtonProps
>(function ToggleGroupButton(props, ref) {
  // The same element in each render lets an item skip a change that belongs to another item.
  const button = useMemo(() => <ToggleButton {...props} ref={ref} />, [props, ref])
  return useItemElement('<ToggleGroup.Button>', props, button)
})
