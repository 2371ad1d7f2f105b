'use client'

import type { ReactElement, ReactNode } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import { useToggle } from '../core/use-toggle.js'
import { useProvider } from './provider.js'

/** The props of `<Toggle>`. */
export interface ToggleProps extends ToggleOptions {
  /** Parts at any depth, or a function that gets the `ToggleApi`. */
  children?: ReactNode | ((toggle: ToggleApi) => ReactNode)
  /** The same as a function as children. It wins when both are given. */
  render?: ((toggle: ToggleApi) => ReactNode) | undefined
}

/** What the server entry adds: a panel can be recognised only before its JSX is sent to the client. */
export interface ServerHint {
  panelId?: string | undefined
}

/** Keeps an on/off value for the parts inside it. Renders no DOM. */
export function ToggleRoot(props: ToggleProps): ReactElement {
  const { render, children, panelId } = props as ToggleProps & ServerHint
  return useProvider(useToggle(props), render ?? children, panelId)
}
