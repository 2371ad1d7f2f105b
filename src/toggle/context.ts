'use client'

import { createContext, useContext, type ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'

export interface Scope {
  toggle: ToggleApi
  /** An id that the parts agree on, on a server too. */
  id: string
  /** The JSX around the parts, for one that must know of another before that has rendered. */
  children: ReactNode
  /** The id of a panel in that JSX, where only a server component could tell. */
  panelId: string | undefined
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
