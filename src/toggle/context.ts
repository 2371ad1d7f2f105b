'use client'

import { createContext, useContext, type ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'
import { markHeldByApp } from './held-by-app.js'
import type { ToggleRenderProps } from './render-button.js'

export type ButtonKind = 'button' | 'trigger'

export interface ToggleContextValue {
  /** `kind` matters only in a group, where buttons share a tab stop and triggers do not. */
  toggle: ToggleApi & { getButtonProps: (props: object, kind: ButtonKind) => ToggleRenderProps }
  /** The id of the toggle's first panel, unless that has an `id` prop. */
  defaultPanelId: string
  /** The toggle's children. A trigger searches them for a panel that has an `id` prop. */
  children: ReactNode
  /** The result of that search, if a server component has already made it. */
  panelId: string | undefined
}

export const ToggleContext = /* @__PURE__ */ createContext<ToggleContextValue | null>(null)

/** Reads the nearest toggle. If there is none, it throws an error that names the part. */
export function usePartContext(partName: string): ToggleContextValue {
  const context = useContext(ToggleContext)
  if (!context)
    throw new Error(`toggle-kit: ${partName} must be inside <Toggle> or <Toggle.Provider>.`)
  return context
}

/** Returns the nearest `<Toggle>`, for parts of your own. Throws when there is none. */
export function useToggleContext(): ToggleApi {
  return markHeldByApp(usePartContext('useToggleContext()').toggle)
}
