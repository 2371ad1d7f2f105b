'use client'

import type { ReactNode } from 'react'
import { useScope } from './context.js'

/** The props of `Toggle.On`. */
export interface ToggleOnProps {
  /** What to show while the toggle is on. */
  children?: ReactNode
}

/** Renders its children only while the toggle is on. */
export function ToggleOn({ children }: ToggleOnProps): ReactNode {
  const { toggle } = useScope('<Toggle.On>')
  return toggle.on ? children : null
}
