'use client'

import { createContext, useContext, type ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'

/** How a trigger finds its panel. */
export interface PanelLink {
  /** The id of a panel that has none of its own. */
  defaultId: string
  /** The id of the panel, when its caller set one. */
  id?: string | undefined
  /** The first render's children, where a trigger looks for that id until the panel mounts. */
  children?: ReactNode
}

export interface Scope {
  toggle: ToggleApi
  link: PanelLink
  setLink: (link: PanelLink) => void
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope | null>(null)

export function useScope(part: string): Scope {
  const scope = useContext(ScopeContext)
  if (!scope) throw new Error(`toggle-kit: ${part} must be inside <Toggle> or <Toggle.Provider>.`)
  return scope
}

/** Returns the nearest `<Toggle>`, for parts of your own. Throws when there is none. */
export function useToggleContext(): ToggleApi {
  return useScope('useToggleContext()').toggle
}
