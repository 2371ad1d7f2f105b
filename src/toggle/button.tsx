'use client'

import {
  forwardRef,
  type AriaRole,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
} from 'react'
import type { ToggleApi } from '../core/types.js'
import { checkNoOnToggle } from '../core/warnings.js'
import { useFieldProps } from '../field/context.js'
import { usePartContext } from './context.js'
import { renderButton, type ToggleRenderProps } from './render-button.js'

/** The props of `Toggle.Button`: those of a `<button>`, and `render`. */
export interface ToggleButtonProps extends ComponentPropsWithoutRef<'button'> {
  /** The label. Without it or `render`, the button is a switch that shows "On" or "Off". */
  children?: ReactNode
  /** With `"switch"`, the state is announced by `aria-checked` instead of `aria-pressed`. */
  role?: AriaRole | undefined
  /** Returns your own element to use as the button. Spread `props` on it. */
  render?: ((props: ToggleRenderProps, toggle: ToggleApi) => ReactElement) | undefined
}

/** A `<button>` that flips the toggle. */
export const ToggleButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToggleButtonProps>(
  function ToggleButton(ownProps, ref) {
    const { render, ...props } = useFieldProps(ownProps, 'button')
    const { toggle } = usePartContext('<Toggle.Button>')
    // The app's own button may have an `onToggle` that it does call.
    if (process.env.NODE_ENV !== 'production' && !render) checkNoOnToggle(props)
    if (!render && props.children === undefined) {
      props.role ??= 'switch'
      props.children = toggle.on ? 'On' : 'Off'
    }
    // The app's own button has no kit class, so the stylesheet lays out a row by this attribute.
    const marker = render && { 'data-tk-button': '' }
    const buttonProps = toggle.getButtonProps(Object.assign(props, marker, { ref }), 'button')
    return renderButton(render, buttonProps, toggle, 'tk-button')
  },
)
