'use client'

import { createContext, useContext } from 'react'
import type { GroupCore } from './group-core.js'
import type { Roving } from './roving.js'

export interface GroupScope {
  core: GroupCore
  roving: Roving
  on: ReadonlySet<string>
  onByDefault: ReadonlySet<string>
  multiple: boolean
  disabled: boolean
  readOnly: boolean
  /** Tells the group that items came, went or were disabled. */
  itemsChanged: () => void
}

export const GroupContext = /* @__PURE__ */ createContext<GroupScope | null>(null)

/** Changes with the items. Apart from the scope, so that the items do not render again. */
export const ItemsContext = /* @__PURE__ */ createContext(0)

export function useGroup(part: string): GroupScope {
  const scope = useContext(GroupContext)
  if (!scope) throw new Error(`toggle-kit: ${part} must be inside <ToggleGroup>.`)
  return scope
}
