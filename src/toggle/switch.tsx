'use client'

import { forwardRef } from 'react'
import type { InputPartProps } from '../form/use-toggle-input.js'
import { useTogglePartInput } from './use-toggle-part-input.js'

/** The props of `Toggle.Switch`: those of a checkbox, whose state comes from the toggle. */
export interface ToggleSwitchProps extends InputPartProps {
  /** The name under which the form submits it. */
  name?: string | undefined
  /**
   * What the form submits while it is on.
   * @default 'on'
   */
  value?: InputPartProps['value']
  /** What the form submits while it is off. Without it, off submits nothing. */
  offValue?: string | undefined
}

/** One native checkbox with `role="switch"`. */
export const ToggleSwitch = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleSwitchProps>(
  function ToggleSwitch(props, ref) {
    return useTogglePartInput('<Toggle.Switch>', props, ref, 'tk-switch', 'switch')
  },
)
