'use client'

import { clsx } from 'clsx'
import { forwardRef, type ComponentPropsWithoutRef } from 'react'
import { usePartContext } from './context.js'
import { useToggleInput } from '../form/use-toggle-input.js'

export type CheckboxProps = Omit<
  ComponentPropsWithoutRef<'input'>,
  'type' | 'checked' | 'defaultChecked' | 'children'
>

/** The props of `Toggle.Switch`: those of a checkbox, whose state comes from the toggle. */
export interface ToggleSwitchProps extends CheckboxProps {
  /** The name under which the form submits it. */
  name?: string | undefined
  /**
   * What the form submits while it is on.
   * @default 'on'
   */
  value?: CheckboxProps['value']
  /** What the form submits while it is off. Without it, off submits nothing. */
  offValue?: string | undefined
}

/** One native checkbox with `role="switch"`. */
export const ToggleSwitch = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleSwitchProps>(
  function ToggleSwitch({ offValue, ...props }, ref) {
    const { toggle } = usePartContext('<Toggle.Switch>')
    const inputProps = { role: 'switch', ...props, className: clsx('tk-switch', props.className) }
    return <input {...useToggleInput(toggle, inputProps, ref, offValue)} />
  },
)
