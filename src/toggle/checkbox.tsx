'use client'

import { forwardRef } from 'react'
import { useTogglePartInput, type ToggleSwitchProps } from './use-toggle-part-input.js'

/** The props of `Toggle.Checkbox`, which are those of `Toggle.Switch`. */
export type ToggleCheckboxProps = ToggleSwitchProps

/** One native checkbox. */
export const ToggleCheckbox = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleCheckboxProps>(
  function ToggleCheckbox(props, ref) {
    return useTogglePartInput('<Toggle.Checkbox>', props, ref, 'tk-checkbox')
  },
)
