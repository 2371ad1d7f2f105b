'use client'

import type { ReactElement, ReactNode } from 'react'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import { useToggle } from '../core/use-toggle.js'
import { useProviderElement } from './provider.js'

/** The props of `<Toggle>`. */
export interface ToggleProps extends ToggleOptions {
  /** Parts at any depth, or a function that gets the `ToggleApi`. */
  children?: ReactNode | ((toggle: ToggleApi) => ReactNode)
  /** The same as a function as children. It wins when both are given. */
  render?: ((toggle: ToggleApi) => ReactNode) | undefined
}

/** Added by the server entry. The client cannot recognise a panel in a server component's JSX. */
export interface ServerProps {
  panelId?: string | undefined
}

/** Keeps an on/off value for the parts inside it. Renders no DOM. */
export function ToggleRoot(props: ToggleProps): ReactElement {
  const { render, children, panelId } = props as ToggleProps & ServerProps
  return useProviderElement(useToggle(props), render ?? children, panelId)
}
