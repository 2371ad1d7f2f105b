'use client'

import { forwardRef } from 'react'
import { useGroupContext } from './context.js'
import { useGroupItemInput, type ItemInputProps } from './item-input.js'

/** The props of `ToggleGroup.Radio`: those of a radio, whose state and name come from the group. */
export interface ToggleGroupRadioProps extends ItemInputProps {
  /** What the group's value holds while this radio is chosen. Unique in the group. */
  value: string
}

const PART_NAME = '<ToggleGroup.Radio>'

/** An item and a native radio in one. */
export const ToggleGroupRadio = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleGroupRadioProps>(
  function ToggleGroupRadio(props, ref) {
    if (useGroupContext(PART_NAME).multiple) {
      throw new Error(
        `toggle-kit: ${PART_NAME} chooses one value. Remove \`multiple\` from its <ToggleGroup>, ` +
          'or use <ToggleGroup.Checkbox>.',
      )
    }
    return useGroupItemInput(PART_NAME, 'radio', props, ref)
  },
)
