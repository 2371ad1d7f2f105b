'use client'

import { forwardRef, type ComponentPropsWithoutRef } from 'react'
import { useStandaloneInput } from './use-standalone-input.js'

/** The props of `Switch`: those of a checkbox, and `onToggle` and `offValue`. */
export interface SwitchProps extends Omit<
  ComponentPropsWithoutRef<'input'>,
  'children' | 'onToggle'
> {
  /** The value to show. With it the input is controlled, and a form reset does not change it. */
  checked?: boolean | undefined
  /**
   * The value to start with, and to return to when the form is reset.
   * @default false
   */
  defaultChecked?: boolean | undefined
  /** Called after `onChange`, with the new value. */
  onToggle?: ((on: boolean) => void) | undefined
  /** What the form submits while it is off. Without it, off submits nothing. */
  offValue?: string | undefined
  /**
   * Ignores presses, and stays in the tab order and the form data.
   * @default false
   */
  readOnly?: boolean | undefined
}

/** One native checkbox with `role="switch"`. It needs no `<Toggle>`. */
export const Switch = /* @__PURE__ */ forwardRef<HTMLInputElement, SwitchProps>(
  function Switch(props, ref) {
    return useStandaloneInput(props, ref, 'tk-switch', 'switch')
  },
)
