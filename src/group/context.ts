'use client'

import { createContext, useContext } from 'react'
import type { GroupCore } from './group-core.js'

export interface GroupScope {
  core: GroupCore
  on: ReadonlySet<string>
  onByDefault: ReadonlySet<string>
  multiple: boolean
  keepOne: boolean
  disabled: boolean
  readOnly: boolean
  /** Whether the app owns the value, or is told of changes. */
  heard: boolean
  /** The name and the form that its radios take. */
  radioName: string
  radioForm: string | undefined
}

export const GroupContext = /* @__PURE__ */ createContext<GroupScope | null>(null)

export function useGroup(part: string): GroupScope {
  const scope = useContext(GroupContext)
  if (!scope) throw new Error(`toggle-kit: ${part} must be inside <ToggleGroup>.`)
  return scope
}
