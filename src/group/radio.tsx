'use client'

import { forwardRef } from 'react'
import { useGroupItemInput, type ItemInputProps } from './item-input.js'

/** The props of `ToggleGroup.Radio`: those of a radio, whose state and name come from the group. */
export interface ToggleGroupRadioProps extends ItemInputProps {
  /** What the group's value holds while this radio is chosen. Unique in the group. */
  value: string
}

/** An item and a native radio in one. */
export const ToggleGroupRadio = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleGroupRadioProps>(
  function ToggleGroupRadio(props, ref) {
    return useGroupItemInput('<ToggleGroup.Radio>', 'radio', props, ref)
  },
)
