'use client'

import type { ReactNode } from 'react'
import { usePartContext } from './context.js'

/** The props of `Toggle.On`. */
export interface ToggleOnProps {
  /** What to show while the toggle is on. */
  children?: ReactNode
}

/** Renders its children only while the toggle is on. */
export function ToggleOn({ children }: ToggleOnProps): ReactNode {
  const { toggle } = usePartContext('<Toggle.On>')
  return toggle.on ? children : null
}
