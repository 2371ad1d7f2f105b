'use client'

import { forwardRef } from 'react'
import { syncIndeterminate } from '../form/indeterminate.js'
import { useStandaloneInput, type SwitchProps } from './use-standalone-input.js'

/** The props of `Checkbox`: those of `Switch`, and `indeterminate`. */
export interface CheckboxProps extends SwitchProps {
  /**
   * Shows it as mixed, even after a click. What it submits and reports still follows `checked`.
   * Leave it out to set that property through the ref.
   * @default false
   */
  indeterminate?: boolean | undefined
}

/** One native checkbox. It needs no `<Toggle>`. */
export const Checkbox = /* @__PURE__ */ forwardRef<HTMLInputElement, CheckboxProps>(
  function Checkbox({ indeterminate, ...props }, ref) {
    if (indeterminate) Object.assign(props, { 'data-mixed': '' })
    // Without the prop, the property is left to the app, which may set it through the ref.
    const onCommit = indeterminate === undefined ? undefined : syncIndeterminate
    return useStandaloneInput(props, ref, 'tk-checkbox', undefined, onCommit)
  },
)
