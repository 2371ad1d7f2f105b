'use client'

import type { ReactElement, ReactNode } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import { useToggle } from '../core/use-toggle.js'
import { useProvider, type Content } from './provider.js'

/** The props of `<Toggle>`. */
export interface ToggleProps extends ToggleOptions {
  /** Parts at any depth, or a function that gets the `ToggleApi`. */
  children?: Content
  /** The same as a function as children. It wins when both are given. */
  render?: ((toggle: ToggleApi) => ReactNode) | undefined
}

/** Keeps an on/off value for the parts inside it. Renders no DOM. */
export function ToggleRoot(props: ToggleProps): ReactElement {
  return useProvider(useToggle(props), props.render ?? props.children)
}
