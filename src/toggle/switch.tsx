'use client'

import { forwardRef } from 'react'
import { useTogglePartInput, type ToggleSwitchProps } from './use-toggle-part-input.js'

/** One native checkbox with `role="switch"`. */
export const ToggleSwitch = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleSwitchProps>(
  function ToggleSwitch(props, ref) {
    return useTogglePartInput('<Toggle.Switch>', props, ref, 'tk-switch', 'switch')
  },
)
