'use client'

import type { ReactNode } from 'react'
import { usePartContext } from './context.js'

/** The props of `Toggle.Off`. */
export interface ToggleOffProps {
  /** What to show while the toggle is off. */
  children?: ReactNode
}

/** Renders its children only while the toggle is off. */
export function ToggleOff({ children }: ToggleOffProps): ReactNode {
  const { toggle } = usePartContext('<Toggle.Off>')
  return toggle.on ? null : children
}
